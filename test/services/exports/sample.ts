import { join } from "node:path";
import { type Actor, operator } from "@/lib/procedure/roles";
import { exportDocument } from "@/lib/services/exports/export";
import { findExport } from "@/lib/services/exports/find";
import { prepareStore } from "@/lib/services/store/prepare";
import { useDatabase } from "../../support/database";

export const contentFolder = join(__dirname, "../../../content");

/** The sample, loaded once for a file, and its documents by their names on the command line. */
export function useSample() {
  const store = useDatabase("all");
  beforeAll(() => prepareStore(store.database, { demo: true, contentFolder }));
  const context = (actor: Actor = operator) => ({ database: store.database, actor });
  const file = async (name: string, query = {}, actor?: Actor) =>
    exportDocument(context(actor), await findExport(context(actor), name), query);
  const markdown = async (name: string, query = {}) =>
    Buffer.from((await file(name, { format: "md", ...query })).bytes).toString();
  return { store, context, file, markdown };
}
