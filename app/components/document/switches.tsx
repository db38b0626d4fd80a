import type { ReactNode } from "react";
import { withQuery } from "@/app/paths";
import type { Query } from "@/app/server/define-page";
import { type View, views } from "@/lib/formats/html/entry";
import type { Translate } from "@/lib/messages/translator";
import { isLanguage, type Language, languageNames } from "@/lib/text/language";

interface Props {
  readonly path: string;
  readonly query: Query;
  readonly translate: Translate;
}

export function viewOf(query: Query): View {
  return views.find((view) => view === query.view) ?? "redline";
}

export function ViewSwitch({ path, query, translate }: Props): ReactNode {
  return (
    <nav className="tabs" aria-label={translate("document.view")}>
      {views.map((view) => (
        <a
          key={view}
          href={withQuery(path, { ...query, view })}
          aria-current={view === viewOf(query) || undefined}
        >
          {translate(`document.view.${view}`)}
        </a>
      ))}
    </nav>
  );
}

interface Languages {
  readonly language: Language;
  readonly languages: readonly Language[];
}

export function LanguageSwitch({
  path,
  query,
  translate,
  language,
  languages,
}: Props & Languages): ReactNode {
  if (languages.length < 2) return null;
  return (
    <nav className="tabs" aria-label={translate("document.language")}>
      {languages.map((lang) => (
        <a
          key={lang}
          lang={lang}
          href={withQuery(path, { ...query, lang })}
          aria-current={lang === language || undefined}
        >
          {languageNames[lang]}
        </a>
      ))}
    </nav>
  );
}

interface Missing {
  readonly wanted: string;
  readonly shown: Language;
  readonly translate: Translate;
}

export function MissingLanguage({ wanted, shown, translate }: Missing): ReactNode {
  if (wanted === shown || !isLanguage(wanted)) return null;
  const names = {
    wanted: translate(`terms.language.${wanted}`),
    shown: translate(`terms.language.${shown}`),
  };
  return <p className="notice">{translate("document.missingLanguage", names)}</p>;
}
