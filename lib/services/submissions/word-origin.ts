import type { WordReading } from "../../formats/docx/read/read";
import { Refusal } from "../../messages/refusal";
import type { LoadedCircular, RevisionRow } from "../../records/circular";
import { type CirculatedText, circulatedTexts } from "../../records/circulated-text";
import { textOf, wordsIn } from "../../redline/merge/content";
import type { Transaction } from "../../store/database";

export interface FileOrigin {
  readonly revision: RevisionRow;
  readonly text: CirculatedText;
  /** The file did not say what it was made from, and was known by its words. */
  readonly guessed: boolean;
}

/** Below this, the differences would be another document's and not an administration's edits. */
const leastLikeness = 0.7;

/** The share of their words that two texts have in common. */
function likeness(first: readonly string[], second: readonly string[]): number {
  const left = new Map<string, number>();
  for (const word of first) left.set(word, (left.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of second) {
    const count = left.get(word) ?? 0;
    if (count > 0) shared++;
    left.set(word, count - 1);
  }
  return (2 * shared) / (first.length + second.length || 1);
}

/** The circulated text that a Word file was made from, which a corrigendum may since have replaced. */
export async function originOf(
  database: Transaction,
  circular: LoadedCircular,
  file: WordReading,
): Promise<FileOrigin> {
  const [kind, from, id, language] = ["kind", "circular", "revision", "language"].map((name) =>
    file.properties.get(`rop.${name}`),
  );
  if (kind === "revision" && from && from !== circular.id) {
    throw new Refusal(
      "invalid",
      "submissions.fileOfOtherCircular",
      { circular: from.slice(0, 100) },
      "file",
    );
  }
  const origins: FileOrigin[] = [];
  for (const revision of [...circular.revisions, ...circular.formerRevisions]) {
    for (const text of await circulatedTexts(database, revision.id)) {
      if (text.proposed.blocks.length === 0) continue;
      if (revision.id === id && text.language === language)
        return { revision, text, guessed: false };
      origins.push({ revision, text, guessed: true });
    }
  }
  const former = textOf(file.rejected.blocks);
  const words = wordsIn(former);
  const scores = origins.map(({ text }) => likeness(wordsIn(textOf(text.proposed.blocks)), words));
  const best = Math.max(...scores);
  // The whole circular may be mostly one Rule, but its letter and marks are nobody's amendments.
  if (best < leastLikeness || former.includes(circular.number))
    throw new Refusal("invalid", "submissions.fileUnknown", undefined, "file");
  return origins[scores.indexOf(best)];
}
