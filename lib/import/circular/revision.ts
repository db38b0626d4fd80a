import { findDamage } from "../../text/checks/damage";
import type { Language } from "../../text/language";
import { writeMarkdown } from "../../text/markdown/write";
import { namesCalledIn } from "../../text/notes";
import { withoutBlanket } from "../../text/runs";
import type { Block } from "../../text/tree";
import { mapRuns } from "../../text/walk";
import { citationsIn } from "../citations";
import { markerCue, wholeRule } from "../cues";
import { type PrintedApplication, splitApplications } from "./effective-dates";
import { notesOf, withDistinctNotes } from "./footnotes";
import { withHeadingLevels } from "./layout";
import { withNamedProvision } from "./named-reasons";
import { idAlone } from "./openings";
import { type Footnote, type Piece, pieceNumber, withBlocks } from "./pieces";
import { proseOf, reportStruck } from "./prose";
import { carryOutMarkers } from "./provision-markers";
import type { Instruction, Reason, RevisionReading } from "./reading";
import { type ReasonsBlock, splitReasons } from "./reasons";
import { settleMarker } from "./rule-marker";
import { ruleTextOn } from "./rule-text";
import type { PrintedRule } from "./rules";
import { reportStrikes } from "./strikes";
import { revisionOfTable, withRowsOmitted } from "./table-excerpts";
import { underlinedAsInserted } from "./underlining";
import type { Warn, Warnings } from "./warnings";

export interface RuleSurroundings {
  readonly annex: number;
  readonly language: Language;
  /** Whether the file says that underlining is no mark of change. */
  readonly exactMarks: boolean;
  /** What the letter and the titles say of this Rule alone. */
  readonly summary: string;
  readonly warnings: Warnings;
}

/** A revision, with what it may share with the Rules before it in its annex. */
export interface ReadRule {
  readonly revision: RevisionReading;
  readonly closingReasons?: { readonly line: number; readonly reason: Reason };
  readonly application?: PrintedApplication;
}

function withoutItalics(block: Block): Block {
  const upright = mapRuns(block, (runs) => withoutBlanket(runs, "emphasis"));
  return upright.type === "heading" ? { type: "paragraph", runs: upright.runs } : upright;
}

function notesCalledIn(pieces: readonly Piece[]): Footnote[] {
  const called = namesCalledIn(pieces.flatMap((piece) => piece.blocks));
  return notesOf(pieces).filter((note) => called.has(note.name));
}

/**
 * The numbered provision that each block of reasons names or follows. Reasons are for the whole Rule when
 * they come before its text, or close it and either stand alone or say so.
 */
function subjectsOf(
  blocks: readonly ReasonsBlock[],
  pieces: readonly Piece[],
  endLine: number,
): (Piece | undefined)[] {
  const sections = pieces.filter(
    (piece) => pieceNumber(piece) ?? piece.label?.kind === "attachment",
  );
  const lastLine = pieces.at(-1)?.line ?? 0;
  const latest = new Map<string | undefined, Piece>();
  let place = -1;
  let interleaved = false;
  return blocks.map(({ line, lead }) => {
    while ((sections.at(place + 1)?.line ?? Infinity) < line) {
      place++;
      latest.set(pieceNumber(sections[place]), sections[place]);
    }
    const cited = citationsIn(lead).flatMap(({ labels }) => labels);
    if (cited.length === 1 && latest.has(cited[0])) return latest.get(cited[0]);
    const closes = line > lastLine;
    const isForRule =
      place < 0 || (closes && (!interleaved || line > endLine || wholeRule.test(lead)));
    interleaved ||= place >= 0;
    return isForRule ? undefined : sections[place];
  });
}

export function readPrintedRule(
  part: PrintedRule,
  { annex, language, exactMarks, summary, warnings }: RuleSurroundings,
): ReadRule {
  const warn: Warn = warnings.about(part.id);
  const all = withDistinctNotes([...part.head, ...part.body], warn);
  reportStruck(
    part.head.filter((piece) => part.marker !== "SUP" || !idAlone(piece)),
    warn,
  );
  const expectsText = part.marker !== "SUP" && part.marker !== "NOC";
  const split = splitReasons(all.slice(part.head.length), expectsText, warn, exactMarks);
  const { applications, rest } = splitApplications(split.rest, warn, exactMarks);

  const inserted = ({ line, blocks }: Piece | Footnote): Block[] =>
    blocks.map((block) => (exactMarks ? block : underlinedAsInserted(block, line, warn)));
  const printed = rest.map((piece) =>
    markerCue(piece.text)?.rest === "" ? piece : withBlocks(piece, inserted(piece)),
  );
  const isExcerpt = !exactMarks && part.marker !== "ADD";
  const laidOut = withHeadingLevels(isExcerpt ? printed.map(withRowsOmitted) : printed);
  const text = carryOutMarkers(laidOut, warn);
  const ofReasons = new Set(split.reasons.flatMap((block) => notesCalledIn(block.pieces)));
  for (const note of notesCalledIn(rest)) ofReasons.delete(note);
  const notes = notesOf(all).flatMap((note) =>
    ofReasons.has(note) ? [] : { ...note, blocks: inserted(note) },
  );

  const proposed = ruleTextOn("proposed", text.pieces, notes, warn, exactMarks);
  const former = ruleTextOn("former", text.pieces, notes, warn, exactMarks);
  const marker = settleMarker(
    part,
    { parts: [...text.pieces, ...notes], proposed, former },
    summary,
    warn,
  );
  if (marker !== "SUP") {
    for (const one of [...printed, ...notes]) reportStrikes(one.blocks, one.line, warn);
    for (const { block, ...damage } of findDamage(proposed.tree, language)) {
      warnings.add({ ...damage, line: proposed.lines[block], rule: part.id });
    }
  }

  const at = (piece: Piece | undefined): { provision?: string } => {
    const provision = piece && (proposed.addresses.get(piece) ?? former.addresses.get(piece));
    return provision ? { provision } : {};
  };
  const application = applications.at(-1);
  const subjects = subjectsOf(split.reasons, text.pieces, application?.line ?? Infinity);
  const named = withNamedProvision(split.reasons, [former.tree, proposed.tree], language);
  const reasons = named.map(({ pieces, provision }, place) => ({
    ...(provision ? { provision } : at(subjects[place])),
    markdown: proseOf(pieces, notesCalledIn(pieces), withoutItalics, warn),
  }));
  const instructions: Instruction[] = [
    ...text.instructions.map(({ on, text: words }) => ({ ...at(on), text: words })),
    ...applications.flatMap(({ remark }) => (remark ? { text: remark } : [])),
  ];
  const effectiveDates = [...new Set(applications.flatMap(({ dates }) => dates))];
  if (applications.length > 1) warn(application!.line, "effectiveDateRepeated");

  const lastReasons = split.reasons.at(-1);
  const closes =
    lastReasons && !subjects.at(-1) && lastReasons.line > (text.pieces.at(-1)?.line ?? part.line);
  const revision: RevisionReading = {
    annex,
    rule: part.id,
    ...(part.title && { title: part.title }),
    line: part.line,
    marker,
    unchanged: [...new Set(text.unchanged.flatMap((piece) => at(piece).provision ?? []))],
    replaced: text.replaced,
    effectiveDates,
    proposed: marker === "SUP" ? "" : writeMarkdown(proposed.tree),
    former: marker === "ADD" ? "" : writeMarkdown(former.tree),
    reasons,
    instructions,
  };
  if (part.caption && marker === "SUP" && revision.former === "") {
    warn(part.line, "instruction", { text: `SUP ${part.caption}` });
  }
  return {
    revision: part.caption ? revisionOfTable(revision, part.id, part.caption) : revision,
    application,
    closingReasons: closes ? { line: lastReasons.line, reason: reasons.at(-1)! } : undefined,
  };
}
