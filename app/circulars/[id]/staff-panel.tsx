import type { ReactNode } from "react";
import type { PageRequest } from "@/app/server/define-page";
import { may } from "@/lib/procedure/roles";
import type { CircularView } from "@/lib/services/circulars/read";
import { listDrafts } from "@/lib/services/drafts/list";
import { corrigendaPath } from "@/app/paths";
import { PublishPanel } from "./prepare/publish-panel";

interface Props {
  readonly request: PageRequest<"id">;
  readonly circular: CircularView;
}

export async function StaffPanel({ request, circular }: Props): Promise<ReactNode> {
  const { context, translate } = request;
  if (!may(context.actor, "draft")) return null;
  if (circular.stage === "preparing") return <PublishPanel {...{ request, circular }} />;
  const count = (await listDrafts(context)).filter(
    (draft) => draft.circular?.id === circular.id,
  ).length;
  return (
    <div className={`notice actions apart screen-only ${count > 0 ? "caution" : ""}`}>
      <p>{translate("preparing.published", { count })}</p>
      <a className="button small" href={corrigendaPath(circular.id)}>
        {translate("preparing.corrigendum.open")}
      </a>
    </div>
  );
}
