import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { draftPath } from "@/app/paths";
import type { Translate } from "@/lib/messages/translator";
import type { LoadedDraft } from "@/lib/records/draft";
import { addressInWords } from "@/lib/text/address-words";
import { verifyDraftAction } from "../actions";

interface Props {
  readonly draft: LoadedDraft;
  readonly translate: Translate;
}

/** What an imported draft still needs from a person. */
export function ImportPanel({ draft, translate }: Props): ReactNode {
  if (!draft.imported) return null;
  const { verified, instructions } = draft.imported;
  return (
    <div className={`notice stack ${verified ? "success" : "caution"}`}>
      <ActionForm action={verifyDraftAction} className="actions apart">
        <input type="hidden" name="draft" value={draft.id} />
        <input type="hidden" name="verified" value={String(!verified)} />
        <p className="grows">{translate(verified ? "desk.verifiedLead" : "desk.unverifiedLead")}</p>
        <Submit className="button small">
          {translate(verified ? "desk.unverify" : "desk.verify")}
        </Submit>
      </ActionForm>
      {instructions.map(({ provision, text }, index) => (
        <p key={index}>
          <strong>{translate("document.instruction")}</strong>{" "}
          {provision && (
            <a href={draftPath(draft.id, { at: provision })}>
              {addressInWords(provision, translate)}
            </a>
          )}
          <br />
          <bdi lang={draft.language}>{text}</bdi>
        </p>
      ))}
    </div>
  );
}
