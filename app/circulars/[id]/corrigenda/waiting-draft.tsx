import type { ReactNode } from "react";
import { RevisionSection } from "@/app/components/circular/revision-section";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { draftPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import type { Waiting } from "@/lib/services/corrigenda/pending";
import { Problems } from "../prepare/problems";
import { takeOutAction } from "./actions";
import { ChangesView } from "./changes-view";

interface Props extends Wording {
  readonly circular: string;
  readonly waiting: Waiting;
}

export function WaitingDraft({ circular, waiting, locale, translate }: Props): ReactNode {
  const { view, changes, problems } = waiting;
  const { id, rule } = view;
  const name = translate(
    changes ? "preparing.corrigendum.correctionOf" : "preparing.corrigendum.additionOf",
    { rule },
  );
  return (
    <section className="card stack" aria-label={name}>
      <header className="actions apart">
        <h2>{name}</h2>
        <div className="actions">
          <a className="button small" href={draftPath(id)}>
            {translate("preparing.editDraft")}
          </a>
          <ActionForm action={takeOutAction}>
            <input type="hidden" name="circular" value={circular} />
            <input type="hidden" name="draft" value={id} />
            <Submit className="button small">{translate("preparing.takeOut")}</Submit>
          </ActionForm>
        </div>
      </header>
      {changes && <ChangesView scope={`change-${id}`} {...{ changes, locale, translate }} />}
      <details open={!changes}>
        <summary className="small">{translate("preparing.corrigendum.preview")}</summary>
        <RevisionSection revision={view} />
      </details>
      <Problems {...{ circular, problems, translate }} />
    </section>
  );
}
