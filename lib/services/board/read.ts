import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { loadCircular } from "../../records/circular";
import { type Dossier, loadDossier } from "../../records/dossier";
import type { Language } from "../../text/language";
import type { Context } from "../context";

/** For Board members and BR staff, who can read it while comments are still open. */
export async function readDossier(
  { database, actor }: Context,
  id: string,
  rule: string,
  names?: Language,
): Promise<Dossier> {
  demand(actor, "review");
  const circular = await loadCircular(database, actor, id);
  const revision = circular.revisions.find((each) => each.rule === rule);
  if (!revision) throw new Refusal("not-found", "rules.unknown", { rule });
  return loadDossier(database, circular, revision, names);
}

/** One for each Rule of a circular. */
export async function readDossiers(
  { database, actor }: Context,
  id: string,
  names?: Language,
): Promise<Dossier[]> {
  demand(actor, "review");
  const circular = await loadCircular(database, actor, id);
  return Promise.all(
    circular.revisions.map((revision) => loadDossier(database, circular, revision, names)),
  );
}
