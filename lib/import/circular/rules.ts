import { pattern, term } from "../../text/circular-words";
import { provisionOfTable } from "../../text/rule-covering";
import { readCitation } from "../citations";
import {
  attachmentCue,
  isDivisionTitle,
  isRulesTitle,
  markerCue,
  type PrintedMarker,
} from "../cues";
import { readRuleId, type RuleCitation, rulesNamedIn } from "../rule-ids";
import {
  describesRule,
  idFromTitle,
  idOfScope,
  idWithin,
  type RulesDivision,
  scopeAfter,
} from "../scope";
import type { PrintedAnnex } from "./annexes";
import { afterLead } from "./governed";
import { idAlone, isTitle, longestHead, OpenRule, opensExported } from "./openings";
import { isHeading, isItem, type Piece } from "./pieces";
import type { Warnings } from "./warnings";

/** The part of an annex that concerns one Rule. */
export interface PrintedRule {
  readonly id: string;
  readonly line: number;
  readonly marker?: PrintedMarker;
  readonly titles: readonly string[];
  readonly title?: string;
  /** The caption under which it opens, where it is only one table of its Rule. */
  readonly caption?: string;
  /** The titles, the marker and the number. */
  readonly head: readonly Piece[];
  readonly body: Piece[];
}

/** What the letter says of an annex's Rules. */
export interface Announcement {
  readonly named: ReadonlySet<string>;
  /** Its sentence on this annex. */
  readonly summary: string;
  /** The file is one of ours, in which a Rule opens with its titles, its marker and its id. */
  readonly exactMarks: boolean;
}

interface Head {
  readonly exactMarks: boolean;
  marker?: PrintedMarker;
  cited?: RuleCitation;
  /** The same, as printed. */
  number?: string;
  line?: number;
  readonly titles: string[];
  readonly pieces: Piece[];
  /** Remarks that stand among the titles, and text that shares a line with the number. */
  readonly body: Piece[];
}

const unfinishedTitle = pattern(
  `^${term("rulesConcerning")}(?: (?:à|aux?|al?|la|à la|a la|the))?$`,
);

function addTitle({ titles }: Head, text: string): void {
  const last = titles.at(-1) ?? "";
  if (unfinishedTitle.test(last)) titles[titles.length - 1] = `${last} ${text}`;
  else titles.push(text);
}

function takeId(head: Head, piece: Piece, cited: RuleCitation): void {
  head.cited = cited;
  const printed = markerCue(piece.text)?.rest ?? piece.text;
  head.number = printed.slice(0, printed.length - cited.rest.length).replace(/[\s:–—-]+$/, "");
  head.line = piece.line;
  if (cited.rest === "") return;
  if (!/^§|[.:;]$/.test(cited.rest)) return addTitle(head, cited.rest);
  head.body.push(afterLead(piece, piece.text.slice(0, -cited.rest.length)));
}

/** Takes a piece that comes before the Rule's number, unless it is already the Rule's text. */
function takeBeforeId(head: Head, piece: Piece): boolean {
  const cue = isItem(piece) ? undefined : markerCue(piece.text);
  if (cue) {
    const cited = readRuleId(cue.marker === "NOC" ? cue.rest : cue.rest.replace(/^§ ?/, ""));
    const isOnProvision = readCitation(cue.rest).length > 0 || attachmentCue(cue.rest);
    if ((head.marker && head.marker !== cue.marker) || (!cited && isOnProvision)) return false;
    head.marker = cue.marker;
    head.line = piece.line;
    if (cited) takeId(head, piece, cited);
    else if (cue.rest) addTitle(head, cue.rest);
    return true;
  }
  const read = isHeading(piece) ? readRuleId(piece.text.replace(/^§ ?/, "")) : idAlone(piece);
  const isId = head.exactMarks && head.marker && piece.blocks[0].type === "heading";
  // The paragraphs of an annex or an agreement may be numbered 1, 2, 3.
  const isWhole = head.marker && head.titles.some(isDivisionTitle) && /^\d{1,2}$/.test(piece.text);
  const isOwn = (isId && read?.rest !== "") || (isWhole && isHeading(piece));
  const cited = isOwn ? { id: piece.text, certain: true, rest: "" } : read;
  if (cited) takeId(head, piece, cited);
  else if (isTitle(piece)) addTitle(head, piece.text);
  return cited !== undefined || isTitle(piece);
}

/** A marker or a title may also come after the number. */
function takeAfterId(head: Head, piece: Piece, next: Piece | undefined): boolean {
  const cue = markerCue(piece.text);
  if (cue) {
    const governsNext =
      idAlone(next) ?? (cue.marker !== "MOD" && cue.marker !== "ADD" && next?.label);
    if (head.marker || cue.rest !== "" || governsNext) return false;
    head.marker = cue.marker;
    return true;
  }
  const isSection = /^[AB]\d+$/.test(head.cited?.id ?? "") && !head.titles.some(isRulesTitle);
  const takes = isTitle(piece) && isSection && (isHeading(piece) || isRulesTitle(piece.text));
  if (takes) addTitle(head, piece.text);
  return takes;
}

/** Whether a marker or number is still to come, so that a sentence here is only a remark. */
function headContinues(pieces: readonly Piece[], place: number): boolean {
  const ahead = pieces.slice(place, place + longestHead);
  const stop = ahead.find(
    (piece) => markerCue(piece.text) ?? idAlone(piece) ?? (piece.label && !isItem(piece)),
  );
  const cue = stop && markerCue(stop.text);
  return cue ? cue.marker !== "NOC" && !cue.rest.startsWith("§") : idAlone(stop) !== undefined;
}

function readHead(pieces: readonly Piece[], start: number, head: Head): number {
  let place = start;
  for (; place < pieces.length; place++) {
    const piece = pieces[place];
    const taken = head.cited
      ? takeAfterId(head, piece, pieces.at(place + 1))
      : takeBeforeId(head, piece);
    if (taken) head.pieces.push(piece);
    else if (!head.cited && !head.marker && !markerCue(piece.text) && headContinues(pieces, place))
      head.body.push(piece);
    else break;
  }
  return place;
}

/** A heading with nothing under it, just before a Rule opens, is that Rule's title. */
function takeTrailingTitle(previous: PrintedRule | undefined, head: Head): void {
  const [before, last] = [previous?.body.at(-2), previous?.body.at(-1)];
  if (!before || !last || !isTitle(last) || !isHeading(last)) return;
  if (isHeading(before) || markerCue(before.text) || attachmentCue(before.text)) return;
  previous?.body.pop();
  head.pieces.push(last);
  addTitle(head, last.text);
}

function onlyRuleIn(texts: readonly string[]): string | undefined {
  const named = new Set(texts.flatMap(rulesNamedIn));
  return named.size === 1 ? [...named][0] : undefined;
}

/** The id that the head of a Rule states, as its number or in a title. */
function statedId({ cited, titles }: Head, scope: RulesDivision): string | undefined {
  return cited ? idWithin(scope, cited.id) : (idOfScope(scope) ?? onlyRuleIn(titles));
}

function assumedId(titles: readonly string[], summary: string): string {
  return onlyRuleIn([summary]) ?? idFromTitle(titles.findLast(isRulesTitle) ?? titles.at(-1) ?? "");
}

/** In a file of ours, the heading of a division always comes before the Rule's own title. */
function ownTitles({ titles, exactMarks }: Head): string[] {
  if (!exactMarks) return titles;
  return titles.slice(titles.findIndex((text) => isRulesTitle(text) || isDivisionTitle(text)) + 1);
}

export function splitRules(
  annex: PrintedAnnex,
  { named, summary, exactMarks }: Announcement,
  warnings: Warnings,
): PrintedRule[] {
  const { pieces } = annex;
  const parts: PrintedRule[] = [];
  let scope: RulesDivision = {};
  let place = 0;
  do {
    const head: Head = { exactMarks, titles: [], pieces: [], body: [] };
    const isFirst = parts.length === 0;
    if (isFirst && annex.heading) head.pieces.push(annex.heading);
    if (isFirst && annex.title) addTitle(head, annex.title);
    takeTrailingTitle(parts.at(-1), head);
    const start = place;
    place = readHead(pieces, place, head);
    const { titles, cited, marker, body } = head;
    if (place === start && !isFirst) body.push(pieces[place++]);
    scope = scopeAfter(titles, scope);

    const line = head.line ?? pieces.at(start)?.line ?? annex.line;
    const ofTable = cited && !exactMarks ? provisionOfTable(cited.id) : undefined;
    const stated = ofTable ? idWithin(scope, ofTable) : statedId(head, scope);
    const id = stated ?? (assumedId(titles, isFirst ? summary : "") || `Annex ${annex.number}`);
    const warn = warnings.about(id);
    if (!stated) warn(line, "idAssumed", { id });
    const open = new OpenRule(ofTable ?? cited?.id ?? id, marker, scope, named, warn);
    const ends = (at: number): boolean =>
      exactMarks ? opensExported(pieces, at, open) : open.endsAt(pieces, at);
    for (; place < pieces.length && !ends(place); place++) {
      open.follow(pieces[place]);
      body.push(pieces[place]);
    }
    const title = ownTitles(head).findLast(describesRule);
    const caption = ofTable && head.number;
    parts.push({ id, line, marker, titles, title, caption, head: head.pieces, body });
  } while (place < pieces.length);
  return parts;
}
