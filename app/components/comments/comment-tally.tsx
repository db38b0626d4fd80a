import type { ReactNode } from "react";
import type { Wording } from "@/app/server/locale";
import { escapeHtml, htmlElement } from "@/lib/formats/html/escape";
import { positions } from "@/lib/procedure/positions";
import type { Tally } from "@/lib/services/submissions/posted";
import { directionOf } from "@/lib/text/language";
import styles from "./comments.module.css";

interface Props {
  readonly tallies: readonly Tally[];
  readonly href: string;
  readonly wording: Wording;
}

/** Stands for more comments than can be read beside the text. As HTML: a circular may have hundreds. */
export function tallyHtml({ tallies, href, wording: { locale, translate } }: Props): string {
  const counts = { support: 0, oppose: 0, amend: 0, question: 0, late: 0 };
  for (const { position, late, count } of tallies) counts[late ? "late" : position] += count;
  const count = tallies.reduce((sum, tally) => sum + tally.count, 0);
  const badges = [...positions, "late" as const]
    .filter((name) => counts[name] > 0)
    .map((name) => {
      const words = translate(name === "late" ? "terms.standing.late" : `terms.position.${name}`);
      return htmlElement(
        "span",
        { class: `badge ${name}` },
        escapeHtml(`${words} ${counts[name]}`),
      );
    });
  const link = htmlElement("a", { href }, escapeHtml(translate("comments.count", { count })));
  const attributes = { class: styles.tally, lang: locale, dir: directionOf(locale) };
  return htmlElement("p", attributes, link + badges.join(" "));
}

export function CommentTally(props: Props): ReactNode {
  return <div dangerouslySetInnerHTML={{ __html: tallyHtml(props) }} />;
}
