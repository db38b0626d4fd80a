"use client";

import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { localPath, withQuery } from "@/app/paths";
import { useTranslate } from "../messages";

/** Where to come back to after signing in. */
export function useReturnPath(): string {
  const [path, query] = [usePathname(), useSearchParams()];
  if (path === "/sign-in") return localPath(query.get("next"));
  if (path === "/setup" || path.startsWith("/password")) return "/";
  return query.size > 0 ? `${path}?${query}` : path;
}

export function SignInLink({ className }: { readonly className?: string }): ReactNode {
  const next = useReturnPath();
  return (
    <a className={className} href={withQuery("/sign-in", { next: next === "/" ? null : next })}>
      {useTranslate()("frame.signIn")}
    </a>
  );
}

export function SignOutButton(): ReactNode {
  async function leave(): Promise<void> {
    await (await import("next-auth/react")).signOut({ redirect: false });
    window.location.assign("/");
  }
  return (
    <button type="button" className="link" onClick={leave}>
      {useTranslate()("frame.signOut")}
    </button>
  );
}

interface DemoProps {
  readonly role: string;
  readonly current: boolean;
  readonly children: ReactNode;
}

export function DemoButton({ role, current, children }: DemoProps): ReactNode {
  const next = useReturnPath();
  async function enter(): Promise<void> {
    await (await import("next-auth/react")).signIn("demo", { role, redirect: false });
    window.location.assign(next);
  }
  return (
    <button type="button" aria-pressed={current} onClick={enter}>
      {children}
    </button>
  );
}
