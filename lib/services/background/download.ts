import { MadeOnce } from "../../jobs/made-once";
import { Refusal } from "../../messages/refusal";
import { anyone, may } from "../../procedure/roles";
import { publicState } from "../../records/public-state";
import type { Context } from "../context";
import type { ExportedFile } from "../exports/file";
import {
  type ExportKind,
  exportKinds,
  type ExportQuery,
  exportQuery,
  type ExportTarget,
} from "../exports/kinds";
import { checkInput } from "../input";
import { inWorker } from "./in-worker";

/**
 * What a kind of file follows, besides the rest of the public record. The Bureau's own work is
 * made anew for each who asks.
 */
const sources: Record<ExportKind, "versions" | "issued" | "submissions" | "private"> = {
  rule: "versions",
  rulebook: "versions",
  circular: "issued",
  "editable-revision": "issued",
  "board-document": "issued",
  announcement: "issued",
  submission: "submissions",
  summary: "submissions",
  consolidated: "private",
  draft: "private",
  "editable-draft": "private",
};

const keptBytes = 256 * 1024 * 1024;

const publicFiles = new MadeOnce<ExportedFile>(
  keptBytes,
  ({ bytes }, key) => bytes.length + 2 * key.length,
);

function makeFile(
  context: Context,
  target: ExportTarget,
  query: ExportQuery,
): Promise<ExportedFile> {
  const lane = query.format === "pdf" ? "pdf" : "downloads";
  return inWorker(lane, "exportDocument", context, target, query);
}

/** A shared file is made for the public, whoever asked first, so it can hold nothing private. */
async function sharedFile(
  context: Context,
  target: ExportTarget,
  query: ExportQuery,
): Promise<ExportedFile> {
  const { database, actor } = context;
  const source = sources[target.kind];
  const scope = { withSubmissions: source === "submissions" || query.format === "xlsx" };
  const state = await publicState(database, scope);
  if (source === "versions" && state.hasPrivateVersions && may(actor, "draft"))
    return makeFile(context, target, query);
  const file = await publicFiles.get(
    JSON.stringify([state.name, target, query]),
    (signal) => makeFile({ database, actor: anyone, signal }, target, query),
    context.signal,
  );
  // A large file takes minutes, and restricted material may have been returned meanwhile.
  const { returns } = await publicState(database, scope);
  return returns === state.returns ? file : sharedFile(context, target, query);
}

function isHiddenFromPublic(error: unknown): boolean {
  return error instanceof Refusal && (error.kind === "not-found" || error.kind === "signed-out");
}

/** `exportDocument` for a server: in a worker, and only once for what is published. */
export async function download(
  context: Context,
  target: ExportTarget,
  sent: unknown = {},
): Promise<ExportedFile> {
  const { format = exportKinds[target.kind].formats[0], ...options } = checkInput(
    exportQuery,
    sent,
  );
  const query = { format, ...options };
  if (sources[target.kind] === "private") return makeFile(context, target, query);
  try {
    return await sharedFile(context, target, query);
  } catch (error) {
    if (context.actor.role === "public" || !isHiddenFromPublic(error)) throw error;
    return makeFile(context, target, query);
  }
}
