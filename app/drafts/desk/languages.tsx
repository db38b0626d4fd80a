import type { ReactNode } from "react";
import { useTranslate } from "@/app/components/messages";
import { draftPath } from "@/app/paths";
import type { DeskSession } from "./session";
import { useDesk } from "./use-desk";

export function Languages({ session }: { readonly session: DeskSession }): ReactNode {
  const translate = useTranslate();
  const { id, languages, baseline } = useDesk(session, ({ desk }) => desk);
  return (
    <nav className="tabs" aria-label={translate("desk.languages")}>
      {languages.map(({ language, findings = 0 }, index) => (
        <a
          key={language}
          href={draftPath(id, { lang: language })}
          aria-current={language === baseline.language ? "page" : undefined}
        >
          {translate(`terms.language.${language}`)}
          {index === 0 && ` (${translate("desk.source")})`}{" "}
          {findings > 0 && (
            <span className="badge caution">{translate("desk.toSee", { count: findings })}</span>
          )}
        </a>
      ))}
    </nav>
  );
}
