import { demand } from "../../procedure/roles";
import type { Context } from "../context";
import { circularId } from "./circular";
import { againstStore, type CircularFile } from "./understand";

/** What an import would store. It changes nothing. */
export async function previewImport(
  { database, actor }: Context,
  { source, reading, places }: CircularFile,
): Promise<CircularFile & { exists: boolean }> {
  demand(actor, "draft");
  const exists = (await database.circular.count({ where: { id: circularId(reading.number) } })) > 0;
  return {
    source,
    reading: exists ? reading : await againstStore(database, reading, places),
    exists,
  };
}
