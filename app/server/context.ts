import { getToken } from "next-auth/jwt";
import { cookies, headers } from "next/headers";
import { after, type NextRequest } from "next/server";
import { cache } from "react";
import { anyone } from "@/lib/procedure/roles";
import { actorForSession, type SessionKey } from "@/lib/services/accounts/authenticate";
import type { Context } from "@/lib/services/context";
import { arrivalOf } from "./arrival";
import { hasSecureCookies, sessionKeyOf } from "./auth";
import { database } from "./database";

/** From the cookie alone. `getServerSession` would also make a new cookie, which a page cannot set. */
export async function currentSessionKey(): Promise<SessionKey | undefined> {
  const request = { cookies: await cookies(), headers: {} } as unknown as NextRequest;
  const token = await getToken({ req: request, secureCookie: hasSecureCookies() });
  return token ? sessionKeyOf(token) : undefined;
}

/** Who is asking. The cookie names the user, and the store says what they may do now. */
export const currentContext: () => Promise<Context> = cache(async () => {
  const gone = new AbortController();
  after(() => gone.abort());
  const key = await currentSessionKey();
  if (!key) return { database: database(), actor: anyone, signal: gone.signal };
  const arrival = arrivalOf(await headers());
  return { ...arrival, actor: await actorForSession(arrival.database, key), signal: gone.signal };
});
