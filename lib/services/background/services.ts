import { exportDocument } from "../exports/export";
import { issueDocument } from "../meetings/issue-document";
import { sealReleasedDocument } from "../meetings/seal-released";
import { consolidatedJson, documentJson } from "./consolidated-json";

/** What `inWorker` can run. Each takes a `Context` first. The rest, and the result, must be plain data. */
export const backgroundServices = {
  exportDocument,
  issueDocument,
  sealReleasedDocument,
  consolidatedJson,
  documentJson,
};

export type BackgroundServices = typeof backgroundServices;
