import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import type { LoadedCircular } from "../../records/circular";
import type { LoadedDraft } from "../../records/draft";
import { sha256 } from "../../store/hash";
import type { Letter } from "./letters";

/** Stands for what someone saw, so that what they then send is never applied to anything else. */
export function fingerprint(seen: unknown): string {
  return sha256(JSON.stringify(seen)).slice(0, 32);
}

/** Changes with anything that publishing would make public. */
export function circularFingerprint(
  { number, date, deadline, meeting, annexTitles, corrigenda }: LoadedCircular,
  drafts: readonly LoadedDraft[],
  letters: readonly Letter[] = [],
): string {
  const contents = drafts.map(({ id, baseId, annex, place, imported, texts }) => {
    const saves = texts.map((text) => [text.language, text.number, text.savedAt]);
    return [id, baseId, annex, place, imported?.verified, saves];
  });
  const details = [number, date, deadline, meeting, annexTitles];
  return fingerprint([details, corrigenda.length, letters, contents]);
}

export const reviewedInput = z
  .string()
  .optional()
  .describe("The fingerprint that was read. The request is refused if it has changed since");

export function checkReviewed(reviewed: string | undefined, current: string): void {
  if (reviewed !== undefined && reviewed !== current) {
    throw new Refusal("conflict", "circulars.changedSinceReview");
  }
}

export function checkNotOverwriting(reviewed: string | undefined, current: string): void {
  if (reviewed !== undefined && reviewed !== current) {
    throw new Refusal("conflict", "circulars.changedMeanwhile");
  }
}
