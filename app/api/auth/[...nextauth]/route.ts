import NextAuth from "next-auth";
import type { NextRequest } from "next/server";
import { authOptions } from "@/app/server/auth";

function handle(
  request: NextRequest,
  route: { params: Promise<{ nextauth: string[] }> },
): Promise<Response> {
  return NextAuth(request, route, authOptions());
}

export { handle as GET, handle as POST };
