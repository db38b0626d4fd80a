import { exportDocument } from "../exports/export";

/** What `inWorker` can run. Each takes a `Context` first. The rest, and the result, must be plain data. */
export const backgroundServices = {
  exportDocument,
};

export type BackgroundServices = typeof backgroundServices;
