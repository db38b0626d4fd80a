import NextAuth from "next-auth";
import type { NextRequest } from "next/server";
import { authOptions } from "@/app/server/auth";

/** Not `session`, which would renew a cookie for ever, nor `_log`, by which anyone writes to the log. */
const offered = ["callback", "csrf", "error", "providers", "signin", "signout"];

async function handle(
  request: NextRequest,
  route: { params: Promise<{ nextauth: string[] }> },
): Promise<Response> {
  const [step] = (await route.params).nextauth;
  if (!offered.includes(step)) return new Response(null, { status: 404 });
  return NextAuth(request, route, authOptions());
}

export { handle as GET, handle as POST };
