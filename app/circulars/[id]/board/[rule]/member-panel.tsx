import type { ReactNode } from "react";
import { TypedText } from "@/app/components/comments/typed-text";
import { WithMessages } from "@/app/components/with-messages";
import type { Translate } from "@/lib/messages/translator";
import type { Dossier } from "@/lib/records/dossier";
import { listMemberViews } from "@/lib/services/board/member-views";
import type { Context } from "@/lib/services/context";
import { OwnViewForm } from "./own-view-form";

interface Props {
  readonly context: Context;
  readonly dossier: Dossier;
  readonly translate: Translate;
}

export async function MemberPanel({ context, dossier, translate }: Props): Promise<ReactNode> {
  const views = await listMemberViews(context, dossier);
  const own = views.find((view) => view.own);
  const shared = views.filter(({ stance, remark }) => stance || remark);
  return (
    <details className="card screen-only">
      <summary>
        <strong>{translate("board.members")}</strong>{" "}
        <span className="muted">{translate("board.positionsGiven", { count: shared.length })}</span>
      </summary>
      <div className="columns spaced">
        <WithMessages areas={["board", "merging"]}>
          <OwnViewForm
            key={dossier.revision.rule}
            circular={dossier.circular.id}
            rule={dossier.revision.rule}
            stored={{
              stance: own?.stance ?? null,
              remark: own?.remark ?? "",
              note: own?.note ?? "",
            }}
          />
        </WithMessages>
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
