import { readWord } from "../formats/docx/read/read";
import { equationWarnings, isWordFile, leftOut } from "../formats/file-text";
import { checkFileSize } from "../procedure/limits";
import { compareTrees } from "../redline/compare";
import { completeFrom } from "../redline/complete";
import type { Redline } from "../redline/redline";
import { decodeText } from "../text/decode";
import { parseMarkdown } from "../text/markdown/parse";
import { writeMarkdown } from "../text/markdown/write";
import { readCircular } from "./circular/read";
import type { CircularReading, RevisionReading, Warning } from "./circular/reading";
import { circularMarkdown, type Place } from "./circular/word";

export interface CircularFile {
  /** The text to which the warnings' lines refer. */
  readonly source: string;
  readonly reading: CircularReading;
  /** For a Word file: where the lines of `source` are in it. */
  readonly places?: readonly Place[];
}

function located(warnings: readonly Warning[], places?: readonly Place[]): Warning[] {
  const sorted = warnings.toSorted((first, second) => first.line - second.line);
  if (!places) return sorted;
  let at = 0;
  return sorted.map((warning) => {
    while (at + 1 < places.length && places[at + 1].line <= warning.line) at++;
    return { near: places[at].near, ...warning };
  });
}

function readWordCircular(bytes: Uint8Array): CircularFile {
  const word = readWord(bytes, { asCircular: true });
  const { markdown, places } = circularMarkdown(word);
  const reading = readCircular(markdown);
  const lines = new Map(places.map(({ near, line }) => [near, line]));
  const own: Warning[] = [...leftOut(word), ...equationWarnings(word)].map((each) => ({
    ...each,
    line: lines.get(each.near) ?? 1,
  }));
  if (word.isMarkedByHand) own.unshift({ key: "word.warning.byHand", line: 1, near: "" });
  const warnings = located([...own, ...reading.warnings], places);
  return { source: markdown, reading: { ...reading, warnings }, places };
}

/** Word or Markdown. Needs no database. */
export function readCircularFile(bytes: Uint8Array, name?: string): CircularFile {
  checkFileSize(bytes.length);
  if (isWordFile(bytes, name)) return readWordCircular(bytes);
  const source = decodeText(bytes);
  return { source, reading: readCircular(source) };
}

/** What the store has that bears on a circular, as plain data that a worker can be sent. */
export interface Held {
  /** For each revision, its Rule's latest version, with the text in the circular's language. */
  readonly bases: readonly (
    { readonly suppressed: boolean; readonly markdown?: string } | undefined
  )[];
  readonly meeting?: CircularReading["meeting"];
}

function againstRule(
  revision: RevisionReading,
  base: Held["bases"][number],
): { proposed: string; warnings: Warning[] } {
  const { rule, line, marker, proposed, former, replaced } = revision;
  const warning = (key: Warning["key"], values?: Warning["values"]): Warning => ({
    line,
    rule,
    key,
    values: { rule, ...values },
  });
  if (!base)
    return {
      proposed,
      warnings: marker === "ADD" ? [] : [warning("circulars.import.reconstructed")],
    };
  if (base.suppressed) {
    return { proposed, warnings: marker === "ADD" ? [] : [warning("circulars.import.suppressed")] };
  }
  if (marker === "ADD") return { proposed, warnings: [warning("circulars.import.exists")] };
  if (marker === "SUP") return { proposed, warnings: [] };
  if (base.markdown === undefined)
    return { proposed, warnings: [warning("circulars.import.otherLanguage")] };

  const { tree, disagreements } = completeFrom(parseMarkdown(base.markdown), {
    proposed: parseMarkdown(proposed),
    former: parseMarkdown(former),
    replaced,
  });
  const warnings = (["differs", "missing", "unmentioned"] as const).flatMap((kind) => {
    const found = disagreements.filter((each) => each.kind === kind);
    const provisions = found.map(({ provision }) => provision || "–").join(", ");
    return found.length > 0 ? [warning(`circulars.import.${kind}`, { provisions })] : [];
  });
  return { proposed: writeMarkdown(tree), warnings };
}

export function completed(
  reading: CircularReading,
  { bases, meeting: known }: Held,
  places?: readonly Place[],
): CircularReading {
  const warnings = [...reading.warnings];
  const revisions = reading.revisions.map((revision, at) => {
    const outcome = againstRule(revision, bases[at]);
    warnings.push(...outcome.warnings);
    return { ...revision, proposed: outcome.proposed };
  });
  const { meeting } = reading;
  if (known && (known.start !== meeting?.start || known.end !== meeting.end)) {
    warnings.push({ line: 1, key: "circulars.meetingDiffers", values: { ...known } });
  }
  return { ...reading, revisions, warnings: located(warnings, places) };
}

export interface Compared {
  readonly reading: CircularReading;
  /** One for each revision. */
  readonly redlines: readonly Redline[];
}

/** The same for a preview, with its redlines. At the limit of size this takes seconds. */
export function comparedWith(
  printed: CircularReading,
  held?: Held,
  places?: readonly Place[],
): Compared {
  const reading = held ? completed(printed, held, places) : printed;
  const redlines = reading.revisions.map(({ former, proposed }) =>
    compareTrees(parseMarkdown(former), parseMarkdown(proposed)),
  );
  return { reading, redlines };
}
