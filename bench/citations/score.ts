import type { Citation } from "../../lib/text/citations/citation";
import { findCitations } from "../../lib/text/citations/find";
import { readCorpus } from "../../test/support/corpus";
import development from "./development.json";
import heldOut from "./held-out.json";

/** A stretch of the corpus, with the offset of the number and the target of each citation in it. */
interface Passage {
  readonly source: string;
  readonly section?: string;
  readonly start: number;
  readonly end: number;
  readonly citations: readonly (readonly (number | string)[])[];
}

export const labelledSets = { development, "held-out": heldOut } satisfies Record<
  string,
  Passage[]
>;

export interface Score {
  readonly labelled: number;
  readonly precision: number;
  readonly recall: number;
  readonly faults: readonly string[];
}

/** A citation counts only when its target, range, instrument and being a Rule are all right. */
function labelOf({ target, through, of, rule }: Citation): string {
  const parts = [target, through && `to ${through}`, of && `of ${of}`, rule === target && "(Rule)"];
  return parts.filter(Boolean).join(" ");
}

const markup = /~~.*?~~|<del>.*?<\/del>|<sup>.*?<\/sup>|\$[^$]*\$|<\/?\w+>|\*/g;

/** Hides markup and struck words without moving the rest, so that offsets stay those of the file. */
function citationsInMarkdown(markdown: string): Citation[] {
  const bold = [...markdown.matchAll(/\*\*.+?\*\*|<b>.+?<\/b>/g)];
  return findCitations(
    markdown.replace(markup, (hidden) => "\u200b".repeat(hidden.length)),
    { isBold: (at) => bold.some(({ index, 0: text }) => index <= at && at < index + text.length) },
  );
}

export function score(passages: readonly Passage[]): Score {
  const rulebook = new Map<string | undefined, string>(
    Object.entries(JSON.parse(readCorpus("rulebook", "rop-2021-rev2-en.sections.json"))),
  );
  const circular = readCorpus("circulars", "ccrr-25.fr.md");
  const faults: string[] = [];
  let [labelled, found, right] = [0, 0, 0];
  for (const { source, section, start, end, citations: labels } of passages) {
    const citations = new Set(
      source === "circular"
        ? citationsInMarkdown(circular.slice(start, end))
        : findCitations(rulebook.get(section)!.slice(start, end)),
    );
    labelled += labels.length;
    found += citations.size;
    const place = (offset: number): string => `${section ?? source} at ${start + offset}`;
    for (const [position, label] of labels) {
      const offset = Number(position);
      const match = [...citations].find(
        (one) => one.start <= offset && offset < one.end && labelOf(one) === label,
      );
      if (match && citations.delete(match)) right++;
      else faults.push(`${place(offset)}: missed ${label}`);
    }
    for (const one of citations) faults.push(`${place(one.start)}: wrong ${labelOf(one)}`);
  }
  return { labelled, precision: right / found, recall: right / labelled, faults };
}
