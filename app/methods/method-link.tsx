import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";

const pages = new Map([
  ["B3", "/methods/b3"],
  ["9.27", "/methods/9.27"],
]);

export function MethodLink({
  rule,
  translate,
}: {
  readonly rule: string;
  readonly translate: Translate;
}): ReactNode {
  const path = pages.get(rule);
  return (
    path && (
      <a className="button" href={path}>
        {translate("methods.try")}
      </a>
    )
  );
}
