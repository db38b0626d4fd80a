import type { ReactNode } from "react";
import { RuleFields } from "@/app/components/board/rule-fields";
import { TypedText } from "@/app/components/comments/typed-text";
import { ActionForm } from "@/app/components/form/action-form";
import { Select, Submit, TextArea } from "@/app/components/form/field";
import type { Translate } from "@/lib/messages/translator";
import { outcomes } from "@/lib/procedure/outcomes";
import type { Dossier } from "@/lib/records/dossier";
import { listMemberViews } from "@/lib/services/board/member-views";
import type { Context } from "@/lib/services/context";
import { saveMemberViewAction } from "./actions";

interface Props {
  readonly context: Context;
  readonly dossier: Dossier;
  readonly translate: Translate;
}

export async function MemberPanel({ context, dossier, translate }: Props): Promise<ReactNode> {
  const views = await listMemberViews(context, dossier);
  const own = views.find((view) => view.own);
  const shared = views.filter(({ stance, remark }) => stance || remark);
  const options = [
    { value: "", label: translate("board.stance.none") },
    ...outcomes.map((value) => ({ value, label: translate(`board.stance.${value}`) })),
  ];
  return (
    <details className="card screen-only">
      <summary>
        <strong>{translate("board.members")}</strong>{" "}
        <span className="muted">{translate("board.positionsGiven", { count: shared.length })}</span>
      </summary>
      <div className="columns spaced">
        <ActionForm action={saveMemberViewAction} done={translate("frame.saved")} guarded="page">
          <RuleFields circular={dossier.circular.id} rule={dossier.revision.rule} />
          <Select
            name="stance"
            label={translate("board.stance")}
            hint={translate("board.stanceHint")}
            options={options}
            defaultValue={own?.stance ?? ""}
          />
          <TextArea
            name="remark"
            rows={2}
            label={translate("board.remark")}
            defaultValue={own?.remark}
          />
          <TextArea
            name="note"
            label={translate("board.note")}
            hint={translate("board.noteHint")}
            defaultValue={own?.note}
          />
          <Submit>{translate("frame.save")}</Submit>
        </ActionForm>
        <ul className="rows">
          {shared.map(({ member, stance, remark }) => (
            <li key={member}>
              <p className="actions apart">
                <bdi>{member}</bdi>
                {stance && (
                  <span className={`badge ${stance}`}>{translate(`board.stance.${stance}`)}</span>
                )}
              </p>
              {remark && <TypedText text={remark} />}
            </li>
          ))}
        </ul>
      </div>
    </details>
  );
}
