import { isLocale, type Locale } from "@/lib/messages/catalogue";
import { negotiateLocale } from "@/lib/messages/negotiate";
import type { Database } from "@/lib/store/database";
import { database } from "../server/database";

type Write = (database: Database, siteUrl: string, locale: Locale) => Promise<string>;

/** Feed readers send no cookie, so the language is in the address. */
export async function answerWithFeed(
  request: Request,
  mediaType: string,
  write: Write,
): Promise<Response> {
  const wanted = new URL(request.url).searchParams.get("lang");
  const locale = isLocale(wanted)
    ? wanted
    : negotiateLocale(request.headers.get("accept-language"));
  // Without a public address, the server has already refused any host but loopback.
  const siteUrl = process.env.ROP_PUBLIC_URL ?? `http://${request.headers.get("host")}`;
  return new Response(await write(database(), siteUrl, locale), {
    headers: { "Content-Type": `${mediaType}; charset=utf-8` },
  });
}
