import type { ReactNode } from "react";
import { chapterPath, withQuery } from "@/app/paths";
import type { Query } from "@/app/server/define-page";
import type { Translate } from "@/lib/messages/translator";
import type { BookContents } from "@/lib/services/rules/contents";
import { pathOfEntry } from "../contents-html";
import { Turn } from "../turn";

interface Props {
  readonly contents: BookContents;
  readonly rule: string;
  readonly query: Query;
  readonly translate: Translate;
}

/** The Part and the chapter in which a Rule stands. */
export function PlaceOfRule({ contents, rule, query: { on, lang } }: Props): ReactNode {
  const entry = contents.rules.find(({ id }) => id === rule);
  const part = contents.parts.find(({ key }) => key === entry?.part);
  const chapter = part?.chapters.find(({ key }) => key === entry?.chapter);
  if (!part || !chapter) return null;
  const isOwnTitle = chapter.title === entry?.title;
  return (
    <>
      <a href={withQuery("/rules", { on, lang })}>
        <bdi lang={part.language}>{part.title}</bdi>
      </a>
      <span aria-hidden>·</span>
      <a href={chapterPath(chapter.key, { on, lang })}>
        <bdi lang={chapter.language}>{isOwnTitle ? chapter.key : chapter.title}</bdi>
      </a>
    </>
  );
}

export function NeighbouringRules({
  contents: { rules },
  rule,
  query,
  translate,
}: Props): ReactNode {
  const at = rules.findIndex(({ id }) => id === rule);
  const [previous, next] = [rules[at - 1], rules[at + 1]].map(
    (entry) =>
      entry && {
        href: pathOfEntry(entry, query),
        name: translate("terms.rule", { rule: entry.id }),
      },
  );
  return <Turn {...{ previous, next, translate }} />;
}
