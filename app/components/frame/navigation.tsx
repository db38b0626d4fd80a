"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

interface Props {
  readonly label: string;
  readonly links: readonly { readonly href: string; readonly label: string }[];
}

export function Navigation({ label, links }: Props): ReactNode {
  const path = usePathname();
  return (
    <nav aria-label={label} className="navigation">
      {links.map(({ href, label: name }) => (
        <a key={href} href={href} aria-current={path.startsWith(href) ? "page" : undefined}>
          {name}
        </a>
      ))}
    </nav>
  );
}
