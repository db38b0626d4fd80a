import { type Cues, typedLabel } from "../../formats/printed-text";
import { pattern, term } from "../../text/circular-words";
import { plainText } from "../../text/plain";
import type { Block, Tree } from "../../text/tree";
import { cellsOf } from "../../text/walk";
import {
  annexCue,
  attachmentCue,
  effectiveDateCue,
  markerCue,
  opensLikeReasons,
  reasonsCue,
  replacementCue,
} from "../cues";
import { readRuleId } from "../rule-ids";

const circularNumber = /\bCCRR\s?\/\s?\d/;
const subject = pattern(`^${term("subject")} ?[:：]`);
const letterhead = pattern(`CCRR ?/ ?\\d|(?:^|[\\t\\n])${term("subject")} ?[:：]`);
const abbreviation = pattern(`(?:^|\\s)(?:${term("number")}|rec\\.|art\\.)$`);
const labelled = new RegExp(`${typedLabel} `);
/** How many blocks the head of a letter takes, at most. */
const headLength = 15;

function standsAlone(text: string): boolean {
  const marker = markerCue(text);
  return (
    (marker !== undefined && (marker.rest.length < 60 || /[.\d]$/.test(text))) ||
    annexCue(text)?.title === "" ||
    attachmentCue(text)?.rest === ""
  );
}

/** How a circular is printed, for a format that must cut one into pieces. */
export const circularCues: Cues = {
  isMarker: (text) => markerCue(text) !== undefined,
  isBareMarker: (text) => markerCue(text)?.rest === "",
  hasLead: (text) =>
    Boolean(markerCue(text) ?? effectiveDateCue(text)) ||
    opensLikeReasons(text) ||
    subject.test(text),
  standsAlone,

  startsAfresh(text, before) {
    if (markerCue(text) || effectiveDateCue(text) || replacementCue(text)) return true;
    if (/^\P{Ll}/u.test(text) && (opensLikeReasons(text) || subject.test(text))) return true;
    const finished = /[.:;]$/.test(before) && !abbreviation.test(before);
    if (standsAlone(text)) return finished || before.length < 60 || /^\P{Ll}+$/u.test(text);
    return labelled.test(text) && (finished || readRuleId(before)?.rest === "");
  },

  /** A letterhead is laid out as a table, and a Rule's number is printed in a box. */
  isLayout(table, index) {
    const text = plainText(table);
    const filled = cellsOf(table).filter((cell) => cell.blocks.length > 0);
    const isNumber = table.rows.length === 1 && filled.length === 1 && text.length < 60;
    return isNumber || (index < headLength && letterhead.test(text));
  },
};

/** A circular that lacks its date or its deadline must not be taken for a rulebook. */
export function isCircular({ blocks }: Tree): boolean {
  const texts = blocks.map((block) => plainText(block).replace(/\s+/g, " "));
  return (
    texts.slice(0, headLength).some((text) => circularNumber.test(text)) ||
    (texts.some((text) => /[:：]/.test(reasonsCue(text) ?? "")) && texts.some(markerCue))
  );
}

/** The line of a page's header or footer that has the circular's number, if its letter lacks that. */
export function numberInMargins({ blocks }: Tree, margins: readonly string[]): Block[] {
  const opening = blocks.slice(0, 4 * headLength).map(plainText);
  const text = margins.find((line) => circularNumber.test(line));
  if (!text || opening.some((line) => circularNumber.test(line))) return [];
  return [{ type: "paragraph", runs: [{ type: "text", text }] }];
}
