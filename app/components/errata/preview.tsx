import type { ReactNode } from "react";
import type { Wording } from "@/app/server/locale";
import type { Problem } from "@/lib/drafting/problem";
import type { ErratumPreview } from "@/lib/services/errata/record";
import { addressInWords } from "@/lib/text/address-words";
import { TypedText } from "../comments/typed-text";
import { Submit } from "../form/field";
import { Corrections } from "./corrections";

function Caution({
  problem,
  translate,
}: { problem: Problem } & Pick<Wording, "translate">): ReactNode {
  const { key, values, language, provision } = problem;
  const place = [
    language && translate(`terms.language.${language}`),
    provision && addressInWords(provision, translate),
  ].filter(Boolean);
  return (
    <li>
      {place.length > 0 && <strong>{place.join(", ")} · </strong>}
      {translate(key, values)}
    </li>
  );
}

export function ErratumPreviewCard({
  preview: { facts, redlines, cautions, reason, reviewed },
  ...wording
}: Wording & { readonly preview: ErratumPreview }): ReactNode {
  const { translate } = wording;
  return (
    <>
      <h2>{translate("errata.previewTitle")}</h2>
      {cautions.length > 0 && (
        <ul className="notice caution rows">
          {cautions.map((problem, index) => (
            <Caution key={index} {...{ problem, translate }} />
          ))}
        </ul>
      )}
      <Corrections {...{ facts, redlines }} {...wording} />
      <h3>{translate("errata.reason")}</h3>
      <TypedText text={reason} />
      <input type="hidden" name="reviewed" value={reviewed} />
      <p className="actions">
        <Submit>{translate("errata.record")}</Submit>
        <span className="hint">{translate("errata.recordHint")}</span>
      </p>
    </>
  );
}
