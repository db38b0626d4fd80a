import type { WarningName } from "../../messages/catalogue";
import { Refusal } from "../../messages/refusal";
import { pattern, word } from "../../text/circular-words";
import type { Change } from "../../text/tree";
import { type ProvisionCue, readCitation } from "../citations";
import {
  attachmentCue,
  isEllipsis,
  isInstruction,
  markerCue,
  type MarkerCue,
  type PrintedMarker,
  replacementCue,
  saysUnchanged,
} from "../cues";
import {
  afterLead,
  covering,
  cueOf,
  isBareTitle,
  isLabelled,
  isOnlyTitle,
  labelledPiece,
  notReproduced,
  pieceWithChange,
  printedLabel,
} from "./governed";
import { isAttachment, withHeadingLevels } from "./layout";
import { isChanged, isItem, type Piece, pieceNumber } from "./pieces";
import type { Warn } from "./warnings";

/** A Rule's text once the markers inside it have been carried out. */
export interface MarkedText {
  readonly pieces: readonly Piece[];
  readonly unchanged: readonly Piece[];
  /** Labels, each with its attachment's prefix. */
  readonly replaced: readonly string[];
  readonly instructions: readonly { readonly on?: Piece; readonly text: string }[];
}

const saysNothingMore = pattern(`^[\\s.,;:()[\\]–—-]*(?:${word("noChange")}[\\s.)\\]]*)?$`);
const byNumber = new Intl.Collator("en", { numeric: true }).compare;

/** The provisions that a marker governs: those printed next, up to the first outside them. */
interface Reach {
  readonly kind: Change["kind"];
  readonly covers: (piece: Piece) => boolean;
  /** The markers inside a replaced provision do not end the replacement. */
  readonly lasting?: boolean;
}

class MarkerReader implements MarkedText {
  readonly pieces: Piece[] = [];
  readonly unchanged: Piece[] = [];
  readonly replaced: string[] = [];
  readonly instructions: { on?: Piece; text: string }[] = [];
  /** Still to be read, last first. */
  private readonly ahead: Piece[];
  private section?: Piece;
  private attachment = "";
  private reach?: Reach;

  constructor(
    pieces: readonly Piece[],
    private readonly warn: Warn,
  ) {
    this.ahead = pieces.toReversed();
    for (let piece = this.ahead.pop(); piece; piece = this.ahead.pop()) this.read(piece);
  }

  private peek(steps = 1): Piece | undefined {
    return this.ahead.at(-steps);
  }

  private read(piece: Piece): void {
    const cue = cueOf(piece);
    const replacement = replacementCue(cue?.rest ?? piece.text);
    if (replacement && !isItem(piece)) this.replace(piece, replacement);
    else if (cue) this.marker(piece, cue);
    else if (isEllipsis(piece.text)) this.add(notReproduced(piece.line));
    else if (!isInstruction(piece.text) || isItem(piece)) this.add(piece);
    else if (saysUnchanged(piece.text)) this.passOver(piece);
    else this.instruct(piece);
  }

  private add(printed: Piece): Piece {
    if (this.reach && !this.reach.covers(printed)) this.reach = undefined;
    const piece = this.reach ? pieceWithChange(printed, this.reach.kind) : printed;
    if (isAttachment(piece)) this.attachment = `Att${attachmentCue(piece.text)?.number}-`;
    if (pieceNumber(piece) || isAttachment(piece)) this.section = piece;
    this.pieces.push(piece);
    return piece;
  }

  /** A lettered item's address needs its section before it. */
  private addOmitted(line: number, label: string, kind?: Change["kind"]): Piece {
    const [number, letter] = label.split(" ");
    if (letter && pieceNumber(this.section) !== number) this.add(notReproduced(line, number));
    const piece = notReproduced(line, letter ?? number);
    return this.add(kind ? pieceWithChange(piece, kind) : piece);
  }

  private instruct(piece: Piece, name: WarningName = "instruction", on = this.section): void {
    this.instructions.push({ on, text: piece.text });
    this.warn(piece.line, name, { text: piece.text });
  }

  /** A remark that text is unchanged holds its place, so that the text is not taken as deleted. */
  private passOver(remark: Piece): void {
    this.reach = undefined;
    this.instruct(remark, "remarkUnchanged");
    if (isOnlyTitle(this.pieces.at(-1))) this.keepLast();
    else this.add(notReproduced(remark.line));
  }

  private marker(piece: Piece, { marker, rest }: MarkerCue): void {
    if (!this.reach?.lasting || marker === "NOC") this.reach = undefined;
    const { labels, length, complete } = readCitation(rest);
    const isPlain = saysNothingMore.test(rest.slice(length));
    const sharesLine = labels.length === 1 && !isPlain && /^\s*\p{Lu}/u.test(rest.slice(length));
    if (sharesLine || (attachmentCue(rest) && piece.text.endsWith(rest))) {
      // "ADD § 2.4 The Bureau shall…" is a marker, then the provision itself.
      const sign = sharesLine ? /^\D*/.exec(rest)![0] : "";
      const [own] = withHeadingLevels([afterLead(piece, piece.text.slice(0, -rest.length) + sign)]);
      const isRepeated =
        own.text === own.label?.text && this.peek()?.label?.value === own.label.value;
      if (cueOf(own)) this.instruct(piece);
      else if (!isRepeated) this.ahead.push(own);
      return this.onNext(piece, marker);
    }
    if (!complete) this.warn(piece.line, "rangeUnclear", { text: rest });
    const first = this.pieces.length;
    if (labels.length > 0) this.onLabels(piece, marker, labels);
    else if (isPlain || marker === "NOC") this.onNext(piece, marker);
    if (isPlain) return;
    this.instruct(piece, marker === "NOC" ? "nocException" : "instruction", this.pieces[first]);
  }

  private onLabels(piece: Piece, marker: PrintedMarker, labels: readonly string[]): void {
    if (marker === "NOC") return labels.forEach((label) => this.keep(piece.line, label));
    const next = this.peek();
    const comesNext = (): boolean => labels.some((label) => isLabelled(this.peek(), label));
    if (marker === "SUP") {
      if (next && replacementCue(next.text)) return;
      const isStruckNext = next && !next.label && isChanged(next, "delete");
      if (!comesNext() && !isStruckNext)
        return labels.forEach((label) => this.suppress(piece.line, label));
    }
    // The label may be given on the marker's line only.
    const lacksLabel = next?.blocks[0].type === "paragraph" && !next.label && !cueOf(next);
    if (lacksLabel && labels.length === 1 && !isLabelled(this.section, labels[0])) {
      this.ahead[this.ahead.length - 1] = labelledPiece(next, labels[0]);
    }
    if (marker === "MOD") return;
    if (!comesNext()) return this.instruct(piece);
    this.reach = { kind: marker === "ADD" ? "insert" : "delete", covers: covering(labels) };
  }

  private suppress(line: number, label: string): void {
    if (!isLabelled(this.pieces.at(-1), label)) this.addOmitted(line, label, "delete");
    else this.add(pieceWithChange(this.pieces.pop()!, "delete"));
  }

  private keep(line: number, label: string): void {
    if (isLabelled(this.peek(), label)) this.keepNext();
    else if (isLabelled(this.pieces.at(-1), label)) this.keepLast();
    else this.unchanged.push(this.addOmitted(line, label));
  }

  private keepLast(): void {
    const last = this.pieces.at(-1)!;
    this.unchanged.push(last);
    if (isOnlyTitle(last)) this.add(notReproduced(last.line));
  }

  /** Takes the provision printed next as unchanged, and the headings that run on after it. */
  private keepNext(): void {
    const piece = this.add(this.ahead.pop()!);
    this.unchanged.push(piece);
    if (isChanged(piece)) this.warn(piece.line, "nocChanged");
    if (!isOnlyTitle(piece)) return;
    const runsOn = (next?: Piece): boolean =>
      next?.blocks[0].type === "heading" && !next.label && !cueOf(next);
    while (runsOn(this.peek())) this.add(this.ahead.pop()!);
    if (isBareTitle(piece, this.peek())) this.add(notReproduced(piece.line));
  }

  /** A NOC that names nothing is for the bare title before it, or else for what comes next. */
  private keepUnnamed(line: number): void {
    const next = this.peek();
    const nextIsLast = isOnlyTitle(next) && !this.peek(2);
    if (isBareTitle(this.pieces.at(-1), next) && !nextIsLast) return this.keepLast();
    if (next?.label && !cueOf(next) && !isChanged(next)) return this.keepNext();
    this.add(notReproduced(line));
    this.warn(line, "nocUnnamed");
  }

  private onNext(piece: Piece, marker: PrintedMarker): void {
    const next = this.peek();
    if (marker === "NOC") return this.keepUnnamed(piece.line);
    if (marker === "MOD" || (next && replacementCue(next.text))) return;
    const kind = marker === "ADD" ? "insert" : "delete";
    if (!next || cueOf(next) || isInstruction(next.text)) return this.instruct(piece);
    if (isChanged(next, kind) && !next.label) return;
    const label = printedLabel(next);
    const isOwn = (other: Piece): boolean =>
      other === next || (isAttachment(next) && !isAttachment(other));
    this.reach = { kind, covers: label ? covering([label]) : isOwn };
    if (!next.label) this.warn(piece.line, "markerOnNext", { marker });
  }

  private replace(piece: Piece, [{ labels }, ...others]: readonly ProvisionCue[]): void {
    const { line, text } = piece;
    this.reach = undefined;
    const covers = covering(labels);
    const old = others.flatMap((citation) => citation.labels);
    const inside = old.filter((label) => covers(notReproduced(line, label)));
    if (inside.length < old.length) this.instruct(piece);
    const hasHeading = isLabelled(this.section, labels[0]);
    const gone = new Set([...labels.slice(Number(hasHeading)), ...inside].sort(byNumber));
    for (const label of gone) this.addOmitted(line, label, "delete");
    if (hasHeading && inside.length === 0) this.add(pieceWithChange(notReproduced(line), "delete"));
    for (const label of labels) this.replaced.push(this.attachment + label);
    this.reach = { kind: "insert", covers, lasting: true };
    this.warn(line, "replaced", { provisions: labels.join(", "), text });
  }
}

export function carryOutMarkers(pieces: readonly Piece[], warn: Warn): MarkedText {
  return new MarkerReader(pieces, warn);
}

/** Each provision that a marker names becomes a block, and a short line can name hundreds. */
const mostCited = 10_000;

export function checkCitations(pieces: readonly Piece[]): void {
  let count = 0;
  for (const { text } of pieces) {
    const rest = markerCue(text)?.rest;
    const citations = replacementCue(rest ?? text) ?? [readCitation(rest ?? "")];
    for (const { labels } of citations) count += labels.length;
    if (count > mostCited)
      throw new Refusal("too-large", "importer.tooManyCited", { limit: mostCited });
  }
}
