import type { Warning } from "../../import/circular/reading";
import { demand } from "../../procedure/roles";
import type { Context } from "../context";
import { circularId } from "./circular";

/** What the import of a circular found ambiguous. Empty for one written here. */
export async function importWarnings({ database, actor }: Context, id: string): Promise<Warning[]> {
  demand(actor, "draft");
  const circular = await database.circular.findUnique({
    where: { id: circularId(id) },
    select: { warnings: true },
  });
  return (circular?.warnings ?? []) as unknown as Warning[];
}
