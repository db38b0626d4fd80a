import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Select, Submit } from "@/app/components/form/field";
import type { ActionResult } from "@/app/server/act";
import type { PageRequest } from "@/app/server/define-page";
import { listDrafts } from "@/lib/services/drafts/list";
import { draftLabel } from "./options";

interface Props {
  readonly request: PageRequest<"id">;
  readonly circular: string;
  readonly action: (form: FormData) => Promise<ActionResult>;
}

/** Offers the drafts that are in no circular. */
export async function DraftPicker({ request, circular, action }: Props): Promise<ReactNode> {
  const { context, translate } = request;
  const drafts = (await listDrafts(context)).filter((draft) => !draft.circular);
  const options = drafts.map((draft) => ({
    value: draft.id,
    label: draftLabel(draft, drafts, request),
  }));
  return (
    <section className="card stack">
      <h2>{translate("preparing.addRule")}</h2>
      {options.length === 0 ? (
        <p className="muted">{translate("preparing.noFreeDrafts")}</p>
      ) : (
        <ActionForm action={action}>
          <input type="hidden" name="circular" value={circular} />
          <Select name="draft" label={translate("preparing.draft")} options={options} />
          <Submit className="button">{translate("preparing.addAsAnnex")}</Submit>
        </ActionForm>
      )}
      <a href="/drafts">{translate("preparing.startDraft")}</a>
    </section>
  );
}
