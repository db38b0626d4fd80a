import { demandAdministration } from "../../procedure/roles";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { type Context, transact, type Work } from "../context";
import { lockSubmissions } from "./receive";

export interface CommentWork extends Work {
  readonly circular: LoadedCircular;
  readonly administration: string;
  readonly savedBy: string;
}

/** Changes the drafts of the actor's own administration. There is no way to name another's. */
export function changeDrafts<Result>(
  context: Context,
  id: string,
  change: (drafting: CommentWork) => Promise<Result>,
): Promise<Result> {
  const administration = demandAdministration(context.actor, "comment");
  return transact(context, async (work) => {
    await lockSubmissions(work, id, administration);
    const circular = await loadCircular(work.transaction, work.actor, id);
    return change({ ...work, circular, administration, savedBy: work.actor.name });
  });
}
