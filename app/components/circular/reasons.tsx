import type { ReactNode } from "react";
import type { Reason } from "@/lib/drafting/content";
import { treeOf } from "@/lib/drafting/parsed";
import type { Translate } from "@/lib/messages/translator";
import { addressInWords } from "@/lib/text/address-words";
import type { Language } from "@/lib/text/language";
import { Prose } from "../document/prose";

interface Props {
  readonly reasons: readonly Reason[];
  readonly language: Language;
  readonly translate: Translate;
}

export function Reasons({ reasons, language, translate }: Props): ReactNode {
  return reasons.map(({ provision, markdown }, index) => (
    <div key={index} className="reasons">
      <p lang={translate.locale} dir="auto">
        {translate("document.reasons")}
        {provision && ` · ${addressInWords(provision, translate)}`}
      </p>
      <Prose
        blocks={treeOf(markdown).blocks}
        language={language}
        translate={translate}
        headingLevel={3}
      />
    </div>
  ));
}
