import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Select, Submit } from "@/app/components/form/field";
import type { PageRequest } from "@/app/server/define-page";
import { destinationsOf } from "@/lib/services/submissions/move-comment";
import type { UnsentComment } from "@/lib/services/submissions/unsent";
import { addressInWords } from "@/lib/text/address-words";
import { moveAction } from "./actions";

interface Props {
  readonly request: PageRequest<"id">;
  readonly comment: UnsentComment;
}

export async function MoveForm({
  request: { context, params, translate },
  comment,
}: Props): Promise<ReactNode> {
  const { addresses, suggested } = await destinationsOf(context, params.id, comment);
  const options = [
    { value: "", label: translate("terms.wholeRule") },
    ...addresses.map((value) => ({ value, label: addressInWords(value, translate) })),
  ];
  return (
    <ActionForm action={moveAction} className="actions ends">
      <input type="hidden" name="circular" value={params.id} />
      <input type="hidden" name="id" value={comment.id} />
      {comment.provision !== null && (
        <Select
          name="provision"
          label={translate("commenting.placeInCorrected")}
          options={options}
          defaultValue={suggested}
        />
      )}
      <Submit className="button">{translate("commenting.move")}</Submit>
    </ActionForm>
  );
}
