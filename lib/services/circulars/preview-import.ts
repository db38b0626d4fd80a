import { demand } from "../../procedure/roles";
import type { Context } from "../context";
import { convert } from "../conversion/convert";
import { circularId } from "./circular";
import { type CircularFile, type Compared, heldFor } from "./understand";

/** What an import would store. It changes nothing. */
export async function previewImport(
  { database, actor }: Context,
  { source, reading, places }: CircularFile,
): Promise<CircularFile & Compared & { exists: boolean }> {
  demand(actor, "draft");
  const exists = (await database.circular.count({ where: { id: circularId(reading.number) } })) > 0;
  const held = exists ? undefined : await heldFor(database, reading);
  return { source, ...(await convert("preview", reading, held, places)), exists };
}
