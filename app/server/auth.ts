import { randomUUID } from "node:crypto";
import type { NextAuthOptions } from "next-auth";
import type { JWT } from "next-auth/jwt";
import credentials from "next-auth/providers/credentials";
import { Refusal } from "@/lib/messages/refusal";
import { type SessionKey, signInWithPassword } from "@/lib/services/accounts/authenticate";
import { endSession, noteSignIn, sessionSeconds } from "@/lib/services/accounts/sessions";
import { signInToDemo } from "@/lib/services/sample/accounts";
import { log, logError } from "@/lib/store/log";
import { database, isDemo } from "./database";
import { identityProvider } from "./identity-provider";
import { chosenLocale, currentWording } from "./locale";

declare module "next-auth" {
  interface Session {
    key: SessionKey;
  }
  interface User {
    /** Absent for an identity that has no account here. */
    sessionEpoch?: number;
  }
}

declare module "next-auth/jwt" {
  interface JWT {
    session?: string;
  }
}

/** next-auth sends an error's message to the browser, so a fault's own words must not be in it. */
function toBrowser(error: unknown): never {
  if (error instanceof Refusal) throw new Error("TooManyAttempts");
  logError("sign-in failed", error);
  throw new Error("Fault");
}

const password = credentials({
  id: "password",
  credentials: { email: {}, password: {} },
  async authorize(typed, { headers }) {
    // Only the last address is the reverse proxy's own word.
    const source = String(headers?.["x-forwarded-for"]).split(",").at(-1)?.trim();
    const [email, secret] = [String(typed?.email), String(typed?.password)];
    return (await signInWithPassword(database(), email, secret, source).catch(toBrowser)) ?? null;
  },
});

const demo = credentials({
  id: "demo",
  credentials: { role: {} },
  authorize: async (chosen) => (await signInToDemo(database(), chosen?.role)) ?? null,
});

export function hasSecureCookies(): boolean {
  return Boolean(process.env.ROP_PUBLIC_URL?.startsWith("https:"));
}

export function sessionKeyOf({ sub, sessionEpoch, session }: JWT): SessionKey {
  return { id: String(sub), sessionEpoch: Number(sessionEpoch), session };
}

export function authOptions(): NextAuthOptions {
  return {
    providers: [password, isDemo() ? demo : undefined, identityProvider()].filter((each) => !!each),
    session: { strategy: "jwt", maxAge: sessionSeconds },
    useSecureCookies: hasSecureCookies(),
    pages: { signIn: "/sign-in", error: "/sign-in", signOut: "/account" },
    callbacks: {
      signIn: ({ user }) => user.sessionEpoch !== undefined,
      jwt: ({ token, user }) =>
        user ? { sub: user.id, sessionEpoch: user.sessionEpoch, session: randomUUID() } : token,
      session: ({ session: { expires }, token }) => ({ expires, key: sessionKeyOf(token) }),
    },
    events: {
      async signIn({ user }) {
        const { locale } = await currentWording();
        await noteSignIn(database(), user.id, { locale, isChosen: !!(await chosenLocale()) });
      },
      async signOut({ token }) {
        if (token?.sub && token.session) await endSession(database(), token.sub, token.session);
      },
    },
    logger: {
      error: (code, details) => {
        // A cookie from another store on the same host only means "signed out".
        if (code === "JWT_SESSION_ERROR") return;
        const { message } = details instanceof Error ? details : (details.error ?? details);
        log("error", "sign-in failed", { code, cause: message });
      },
      warn: () => undefined,
    },
  };
}
