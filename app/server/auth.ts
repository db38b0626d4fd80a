import type { NextAuthOptions } from "next-auth";
import credentials from "next-auth/providers/credentials";
import { type SessionKey, signInWithPassword } from "@/lib/services/accounts/authenticate";
import { signInToDemo } from "@/lib/services/sample/accounts";
import { database, isDemo } from "./database";

declare module "next-auth" {
  interface Session {
    key: SessionKey;
  }
  interface User {
    sessionEpoch: number;
  }
}

const sessionSeconds = 12 * 60 * 60;

export function authOptions(): NextAuthOptions {
  const password = credentials({
    id: "password",
    credentials: { email: {}, password: {} },
    authorize: async (typed) =>
      (await signInWithPassword(database(), String(typed?.email), String(typed?.password))) ?? null,
  });
  const demo = credentials({
    id: "demo",
    credentials: { role: {} },
    authorize: async (chosen) => (await signInToDemo(database(), chosen?.role)) ?? null,
  });
  return {
    providers: isDemo() ? [password, demo] : [password],
    session: { strategy: "jwt", maxAge: sessionSeconds },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    callbacks: {
      jwt: ({ token, user }) => (user ? { sub: user.id, sessionEpoch: user.sessionEpoch } : token),
      session: ({ session, token }) => ({
        expires: session.expires,
        key: { id: String(token.sub), sessionEpoch: Number(token.sessionEpoch) },
      }),
    },
    logger: {
      // A cookie from another store on the same host only means "signed out".
      error: (code, details) => {
        if (code !== "JWT_SESSION_ERROR") console.error(code, details);
      },
      warn: () => undefined,
    },
  };
}
