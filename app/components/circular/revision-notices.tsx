import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { RevisionView } from "@/lib/records/revision-view";
import { addressInWords } from "@/lib/text/address-words";

interface Props {
  readonly revision: RevisionView;
  readonly translate: Translate;
}

/** What a reader must know before trusting the redline. */
export function RevisionNotices({ revision, translate }: Props): ReactNode {
  const { notice, imported, reconstructed, marker, language, redline } = revision;
  const hasText = redline.entries.length > 0;
  const cautions = [
    imported && !imported.verified && translate("document.unverified"),
    reconstructed && hasText && translate("document.reconstructed"),
    imported && reconstructed && hasText && translate("document.changesUnknown"),
  ].filter(Boolean);
  return (
    <>
      {notice && (
        <p className="notice" lang={language} dir="auto">
          {notice}
        </p>
      )}
      {cautions.length > 0 && <p className="notice caution">{cautions.join(" ")}</p>}
      {imported?.instructions.map(({ provision, text }, index) => (
        <p key={index} className="notice">
          <strong>
            {translate("document.instruction")}
            {provision && ` · ${addressInWords(provision, translate)}`}
          </strong>
          <br />
          <bdi lang={language}>{text}</bdi>
        </p>
      ))}
      {marker === "SUP" && (
        <p>{translate(hasText ? "document.suppressed" : "document.suppressedNoText")}</p>
      )}
    </>
  );
}
