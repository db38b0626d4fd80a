import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type Annex, annexesOf } from "../../records/annexes";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { draftsIn } from "../../records/draft";
import type { Context } from "../context";
import { type Letter, lettersOf } from "./letters";

export interface Preparation {
  readonly circular: LoadedCircular;
  readonly letters: readonly Letter[];
  readonly annexes: readonly Annex[];
}

/** All that staff can still change in a circular. */
export async function readPreparation(
  { database, actor }: Context,
  id: string,
): Promise<Preparation> {
  demand(actor, "draft");
  const circular = await loadCircular(database, actor, id);
  if (circular.publishedAt) {
    throw new Refusal("conflict", "circulars.alreadyPublished", { circular: circular.number });
  }
  const drafts = await draftsIn(database, circular.id);
  const letters = await lettersOf(database, circular, drafts);
  const annexes = await annexesOf(database, circular.id);
  return { circular, letters, annexes };
}
