import type { ReactNode } from "react";

export function NoticesLink(): ReactNode {
  return null;
}
