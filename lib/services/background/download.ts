import type { Context } from "../context";
import type { ExportedFile } from "../exports/file";
import { exportQuery, type ExportTarget } from "../exports/kinds";
import { checkInput } from "../input";
import { inWorker } from "./in-worker";

/** `exportDocument` for a server, which has others to answer meanwhile. */
export async function download(
  context: Context,
  target: ExportTarget,
  sent: unknown = {},
): Promise<ExportedFile> {
  const query = checkInput(exportQuery, sent);
  const lane = query.format === "pdf" ? "pdf" : "downloads";
  return inWorker(lane, "exportDocument", context, target, query);
}
