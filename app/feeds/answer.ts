import { isLocale, type Locale } from "@/lib/messages/catalogue";
import { negotiateLocale } from "@/lib/messages/negotiate";
import type { Database } from "@/lib/store/database";
import { database } from "../server/database";

type Write = (database: Database, siteUrl: string, locale: Locale) => Promise<string>;

/** Without a public address, the server has already refused any host but loopback. */
export function siteUrlOf(headers: Headers): string {
  return process.env.ROP_PUBLIC_URL ?? `http://${headers.get("host")}`;
}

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
  return new Response(await write(database(), siteUrlOf(request.headers), locale), {
    headers: { "Content-Type": `${mediaType}; charset=utf-8` },
  });
}
