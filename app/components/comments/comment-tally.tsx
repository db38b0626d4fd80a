import type { ReactNode } from "react";
import type { Wording } from "@/app/server/locale";
import type { Tally } from "@/lib/services/submissions/posted";
import { directionOf } from "@/lib/text/language";
import styles from "./comments.module.css";
import { PositionCounts } from "./position-counts";

interface Props {
  readonly tallies: readonly Tally[];
  readonly href: string;
  readonly wording: Wording;
}

/** Stands for more comments than can be read beside the text. */
export function CommentTally({ tallies, href, wording: { locale, translate } }: Props): ReactNode {
  const counts = { support: 0, oppose: 0, amend: 0, question: 0, late: 0 };
  for (const { position, late, count } of tallies) counts[late ? "late" : position] += count;
  const count = tallies.reduce((sum, tally) => sum + tally.count, 0);
  return (
    <p className={styles.tally} lang={locale} dir={directionOf(locale)}>
      <a href={href}>{translate("comments.count", { count })}</a>
      <PositionCounts {...{ counts, translate }} />
      {counts.late > 0 && (
        <span className="badge late">
          {translate("terms.standing.late")} {counts.late}
        </span>
      )}
    </p>
  );
}
