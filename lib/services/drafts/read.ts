import { demand } from "../../procedure/roles";
import type { Context } from "../context";
import { type LoadedDraft, loadDraft } from "./draft";

export async function readDraft({ database, actor }: Context, id: string): Promise<LoadedDraft> {
  demand(actor, "draft");
  return loadDraft(database, id);
}
