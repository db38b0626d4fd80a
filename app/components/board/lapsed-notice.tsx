import type { ReactNode } from "react";
import type { PageRequest } from "@/app/server/define-page";
import { may } from "@/lib/procedure/roles";
import { isSettled } from "@/lib/records/decision";
import type { Dossier } from "@/lib/records/dossier";
import { lapsedReceipts } from "@/lib/services/board/lapsed";
import { ActionForm } from "../form/action-form";
import { Submit } from "../form/field";
import { settleLapsedAction } from "./actions";
import { RuleFields } from "./rule-fields";

interface Props extends Pick<PageRequest<never>, "context" | "translate"> {
  readonly dossier: Dossier;
}

/** Says that the final draft holds words which their authors no longer propose. */
export async function LapsedNotice({ context, dossier, translate }: Props): Promise<ReactNode> {
  const { circular, revision } = dossier;
  const receipts = (await lapsedReceipts(context.database, dossier)).join(", ");
  if (!receipts) return null;
  const { rule } = revision;
  const isDecided = isSettled(revision);
  return (
    <div className="notice caution stack tight">
      <p>
        {isDecided
          ? translate("papers.returnedWords.decided", { rule, receipt: receipts })
          : translate("board.lapsed", { rule, receipts })}
      </p>
      {may(context.actor, "consolidate") && (
        <ActionForm action={settleLapsedAction} className="actions screen-only">
          <RuleFields circular={circular.id} rule={rule} />
          {!isDecided && (
            <Submit className="button small primary">{translate("board.lapsedRemove")}</Submit>
          )}
          <Submit className="button small" name="keep">
            {translate("board.lapsedKeep")}
          </Submit>
        </ActionForm>
      )}
    </div>
  );
}
