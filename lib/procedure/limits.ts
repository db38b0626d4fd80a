import { Refusal } from "../messages/refusal";

export const limits = {
  uploadMegabytes: 25,
  textCharacters: 2 * 1024 * 1024,
  commentCharacters: 50_000,
  commentsPerSubmission: 2_000,
} as const;

/** An upload, with room for a form's other fields. next.config.js lets a little more through. */
export const largestRequestBytes = (limits.uploadMegabytes + 6) * 1024 * 1024;

export function checkFileSize(bytes: number): void {
  if (bytes > limits.uploadMegabytes * 1024 * 1024) {
    throw new Refusal("too-large", "refusals.fileTooLarge", { limit: limits.uploadMegabytes });
  }
}
