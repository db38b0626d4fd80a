import { excerpt, runsOf } from "../../text/plain";
import { isWholly, withoutLead } from "../../text/runs";
import {
  attachmentCue,
  effectiveDateCue,
  isInstruction,
  markerCue,
  opensLikeReasons,
  reasonsCue,
  wholeRule,
} from "../cues";
import {
  firstRuns,
  isChanged,
  isHeading,
  isItem,
  type Piece,
  pieceNumber,
  withBlocks,
} from "./pieces";
import type { Warn } from "./warnings";

export interface ReasonsBlock {
  readonly line: number;
  /** The words that introduced it. */
  readonly lead: string;
  readonly pieces: readonly Piece[];
}

function isItalic(piece: Piece): boolean {
  // An item's number is often left upright.
  const runs = piece.label
    ? withoutLead(firstRuns(piece), piece.label.text)
    : piece.blocks.flatMap(runsOf);
  return isWholly(runs, "emphasis");
}

/** What can never be part of reasons. */
function isRuleMatter(piece: Piece): boolean {
  const { text, blocks } = piece;
  if (markerCue(text) || opensLikeReasons(text) || effectiveDateCue(text)) return true;
  if (blocks[0].type === "heading" || attachmentCue(text)?.rest === "") return true;
  if (isChanged(piece)) return !isItalic(piece);
  return (
    pieceNumber(piece) !== undefined && !isItem(piece) && (isHeading(piece) || !isItalic(piece))
  );
}

function hasStyledLead(piece: Piece): boolean {
  const first = firstRuns(piece).slice(0, 1);
  return isWholly(first, "strong") && isWholly(first, "emphasis") && opensLikeReasons(piece.text);
}

function listKind(piece: Piece): string | undefined {
  const item = piece.blocks[0].within?.[0];
  const sign = piece.label?.text ?? (item?.type === "item" ? item.bullet : undefined);
  return sign?.replace(/\d+/g, "1").replace(/\p{L}+/gu, "a");
}

/** Whether the layout itself shows that the reasons go on into the next piece. */
function plainlyContinues(taken: readonly Piece[], next: Piece): boolean {
  const last = taken.at(-1);
  if (!last || isItalic(next)) return true;
  const kind = listKind(next);
  if (last.text.endsWith(":"))
    return kind !== undefined || !isItalic(last) || !("runs" in next.blocks[0]);
  if (kind) return kind === listKind(last) && !isItalic(last);
  // A page's end may have cut a sentence in two.
  return /[\p{L}\d,]$/u.test(last.text) && /^\p{Ll}/u.test(next.text);
}

interface Setting {
  /** Whether any of the Rule's text came before, or none is expected. */
  readonly afterText: boolean;
  /** Whether earlier reasons were followed by more of the Rule's text. */
  readonly interleaved: boolean;
}

/** Gathers the reasons that start at a place, and gives the place after them. */
function gather(
  body: readonly Piece[],
  start: number,
  taken: Piece[],
  setting: Setting,
  warn: Warn,
): number {
  let place = start + 1;
  while (
    place < body.length &&
    !isRuleMatter(body[place]) &&
    plainlyContinues(taken, body[place])
  ) {
    taken.push(body[place++]);
  }
  let stop = place;
  while (stop < body.length && !isRuleMatter(body[stop]) && !isInstruction(body[stop].text)) stop++;
  if (stop === place) return place;

  const dateFollows = stop < body.length && effectiveDateCue(body[stop].text) !== undefined;
  const closesRule = stop === body.length || dateFollows;
  const upright = !taken.some(isItalic);
  const continues = closesRule && setting.afterText && upright && !setting.interleaved;
  if (continues && !dateFollows) warn(body[place].line, "readAsReasons");
  if (!continues && (upright || closesRule)) warn(body[place].line, "readAsText");
  while (continues && place < stop) taken.push(body[place++]);
  return place;
}

/** Separates the blocks of reasons from the rest of what is printed for a Rule. */
export function splitReasons(
  body: readonly Piece[],
  expectsText: boolean,
  warn: Warn,
  exactMarks = false,
): { reasons: ReasonsBlock[]; rest: Piece[] } {
  // A file of ours sets the lead in bold italics, which tells it from a Rule's own "Reasons:".
  const areStyled = exactMarks && body.some(hasStyledLead);
  const reasons: ReasonsBlock[] = [];
  const rest: Piece[] = [];
  let textBeforeReasons = 0;
  let interleaved = false;
  for (let place = 0; place < body.length;) {
    const piece = body[place];
    const canLead = !isItem(piece) && firstRuns(piece).length > 0;
    const lead =
      canLead && (!areStyled || hasStyledLead(piece)) ? reasonsCue(piece.text) : undefined;
    if (!lead) {
      if (canLead && opensLikeReasons(piece.text))
        warn(piece.line, "reasonsOrText", { text: excerpt(piece.text) });
      interleaved ||= textBeforeReasons > 0;
      rest.push(body[place++]);
      continue;
    }
    // "Reasons for deleting § 2:" says something that the reasons themselves may not.
    const saysMore = /\S \S*[\p{L}\d]/u.test(lead) && (!wholeRule.test(lead) || /\d/.test(lead));
    const runs = withoutLead(firstRuns(piece), saysMore ? "" : lead);
    const first = withBlocks(piece, [{ type: "paragraph", runs }, ...piece.blocks.slice(1)]);
    const pieces = first.text === "" ? [] : [first];
    place = gather(
      body,
      place,
      pieces,
      { afterText: rest.length > 0 || !expectsText, interleaved },
      warn,
    );
    textBeforeReasons = rest.length;
    if (pieces.length > 0) reasons.push({ line: piece.line, lead, pieces });
    else warn(piece.line, "reasonsEmpty");
  }
  return { reasons, rest };
}
