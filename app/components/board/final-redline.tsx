import type { ReactNode } from "react";
import type { View } from "@/lib/formats/html/entry";
import type { Translate } from "@/lib/messages/translator";
import type { CirculatedText } from "@/lib/records/circulated-text";
import type { Dossier } from "@/lib/records/dossier";
import { compareFinal, type FinalComparison } from "@/lib/services/board/compare-final";
import { type Annotation, RedlineView } from "../document/redline-view";
import styles from "./board.module.css";

interface Props {
  readonly dossier: Dossier;
  readonly text: CirculatedText;
  readonly comparison: FinalComparison;
  readonly view?: View;
  readonly translate: Translate;
}

const sides = {
  "circulated-final": ["board.text.circulated", "board.text.final"],
  "force-final": ["document.before", "board.text.final"],
  "force-circulated": ["document.before", "board.text.circulated"],
} as const;

/** A comparison with the final draft, with where each change came from beside it. */
export function FinalRedline({ dossier, text, comparison, view, translate }: Props): ReactNode {
  const { redline, origins } = compareFinal(dossier, text, comparison);
  const annotate = (_place: unknown, index: number): Annotation => {
    const { circular, administrations, staff, withheld, composites = [] } = origins[index];
    const names = [
      circular && dossier.circular.number,
      ...administrations.map(({ name }) => name),
      staff && translate("board.byBureau"),
      withheld && translate("papers.fromReturned"),
    ].filter(Boolean);
    return {
      aside: names.length > 0 && (
        <p className={styles.origin} lang={translate.locale} dir="auto">
          {translate("board.origin", { names: names.join(", ") })}
          {composites.length > 0 && (
            <strong className={styles.composite}>{translate("merging.compositeInFinal")}</strong>
          )}
        </p>
      ),
    };
  };
  const [before, after] = sides[comparison];
  return (
    <RedlineView
      {...{ redline, view, annotate, translate }}
      language={text.language}
      scope={`${dossier.revision.rule}-final`}
      headingLevel={2}
      sideNames={[translate(before), translate(after)]}
    />
  );
}
