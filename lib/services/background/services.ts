import { convert } from "../../jobs/convert";
import type { Context } from "../context";
import { type Read, readWordEdits } from "../drafts/word-edits";
import { readCircularAgenda } from "../board/agenda-view";
import { readFinalCheck } from "../board/check-final";
import { exportDocument } from "../exports/export";
import { issueDocument } from "../meetings/issue-document";
import { reviewMeeting } from "../meetings/review";
import { sealReleasedDocument } from "../meetings/seal-released";
import { loadRulebookFile } from "../rules/load-file";
import { importWord } from "../submissions/import-word";
import { consolidatedJson, documentJson } from "./consolidated-json";

const read: Read = (bytes) => convert("word", bytes);

/** What `inWorker` can run. Each takes a `Context` first. The rest, and the result, must be plain data. */
export const backgroundServices = {
  exportDocument,
  loadRulebookFile,
  issueDocument,
  sealReleasedDocument,
  consolidatedJson,
  documentJson,
  importWord: (context: Context, circular: string, bytes: Uint8Array) =>
    importWord(context, circular, bytes, read),
  readWordEdits: (context: Context, draft: string, file: Parameters<typeof readWordEdits>[2]) =>
    readWordEdits(context, draft, file, read),
  readCircularAgenda,
  reviewMeeting,
  readFinalCheck,
};

export type BackgroundServices = typeof backgroundServices;
