import type { ReactNode } from "react";
import { RedlineView } from "@/app/components/document/redline-view";
import type { DraftContent } from "@/lib/drafting/content";
import { treeOf } from "@/lib/drafting/parsed";
import type { Translate } from "@/lib/messages/translator";
import { compareTrees } from "@/lib/redline/compare";
import { addressInWords } from "@/lib/text/address-words";
import type { Language } from "@/lib/text/language";
import type { Block } from "@/lib/text/tree";
import { asLine, Changes } from "./changes";
import { datesInWords } from "./conflict-choice";

interface Props {
  readonly from: DraftContent;
  readonly to: DraftContent;
  readonly language: Language;
  readonly locale: string;
  readonly translate: Translate;
}

/** Everything in which two saves differ. */
export function Differences({ from, to, language, locale, translate }: Props): ReactNode {
  const parts = {
    title: ({ title }: DraftContent) => asLine(title),
    dates: ({ effectiveDates }: DraftContent) =>
      asLine(datesInWords(effectiveDates, locale, translate)),
    suppression: ({ suppresses }: DraftContent) =>
      asLine(suppresses ? translate("desk.suppress") : ""),
    reasons: ({ reasons }: DraftContent): Block[] =>
      reasons.flatMap(({ provision, markdown }) => [
        ...asLine(provision ? addressInWords(provision, translate) : translate("terms.wholeRule")),
        ...treeOf(markdown).blocks,
      ]),
  };
  const redline = compareTrees(treeOf(from.markdown), treeOf(to.markdown));
  return (
    <>
      {(Object.keys(parts) as (keyof typeof parts)[]).map((name) => {
        const [before, after] = [from, to].map(parts[name]);
        if (JSON.stringify(before) === JSON.stringify(after)) return null;
        return (
          <div key={name} className="reasons">
            <p>{translate(`desk.${name}`)}</p>
            <Changes scope={name} {...{ before, after, language, translate }} />
          </div>
        );
      })}
      {from.rendered?.markdown !== to.rendered?.markdown && (
        <p className="hint">{translate("desk.history.marked")}</p>
      )}
      {from.markdown === to.markdown && (
        <p className="hint">{translate("desk.history.sameText")}</p>
      )}
      <RedlineView {...{ redline, language, translate }} headingLevel={2} />
    </>
  );
}
