import type { Block, Change, Inline } from "../../text/tree";
import { type Citation, encloses, readCitation } from "./citations";
import {
  attachmentCue,
  isEllipsis,
  isInstruction,
  type MarkerCue,
  markerCue,
  replacementCue,
  saysUnchanged,
} from "./cues";
import { isAttachment, withHeadingLevels } from "./layout";
import { firstRuns, isItem, numberOf, type Piece, pieceOf, withBlocks } from "./pieces";
import { mapRuns, withoutLead } from "./runs";
import { changed, hasChanges } from "./sides";
import type { Warn, WarningName } from "./warnings";
import { pattern, word } from "./words";

/** A Rule's text once the markers inside it have been carried out. */
export interface MarkedText {
  readonly pieces: readonly Piece[];
  readonly unchanged: readonly Piece[];
  /** Labels, each with its attachment's prefix. */
  readonly replaced: readonly string[];
  readonly instructions: readonly { readonly on?: Piece; readonly text: string }[];
}

const omission: Inline = { type: "omission" };
const saysNothingMore = pattern(`^[\\s.,;:()[\\]–—-]*(?:${word("noChange")}[\\s.)\\]]*)?$`);

function notReproduced(line: number, label = ""): Piece {
  const runs: Inline[] = label ? [{ type: "text", text: `${label} ` }, omission] : [omission];
  const within = label.endsWith(")")
    ? [{ type: "item", bullet: "-", opens: true } as const]
    : undefined;
  return pieceOf(line, [{ type: "paragraph", runs, within }]);
}

function withChange(piece: Piece, kind: Change["kind"]): Piece {
  const mark = (blocks: readonly Block[]): Block[] => blocks.map((block) => changed(block, kind));
  return { ...piece, blocks: mark(piece.blocks) };
}

function cueOf(piece: Piece | undefined): MarkerCue | undefined {
  return piece && firstRuns(piece).length > 0 ? markerCue(piece.text) : undefined;
}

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
    if (replacement && !isItem(piece)) return this.replace(piece, replacement);
    if (cue) return this.marker(piece, cue);
    if (isEllipsis(piece.text)) this.add(notReproduced(piece.line));
    else if (!isInstruction(piece.text) || isItem(piece)) this.add(piece);
    else if (saysUnchanged(piece.text)) this.passOver(piece);
    else this.instruct(piece, this.section);
  }

  /** A remark that text is unchanged leaves its place, so that the text is not taken as deleted. */
  private passOver(remark: Piece): void {
    const last = this.pieces.at(-1);
    this.reach = undefined;
    this.instruct(remark, this.section, "remarkUnchanged");
    if (last?.label && last.blocks[0].type === "heading") this.keepHeading(last);
    else this.add(notReproduced(remark.line));
  }

  private add(printed: Piece): Piece {
    if (this.reach && !this.reach.covers(printed)) this.reach = undefined;
    const piece = this.reach ? withChange(printed, this.reach.kind) : printed;
    if (isAttachment(piece)) this.attachment = `Att${attachmentCue(piece.text)?.number}-`;
    if (numberOf(piece) || isAttachment(piece)) this.section = piece;
    this.pieces.push(piece);
    return piece;
  }

  private instruct(piece: Piece, on: Piece | undefined, name: WarningName = "instruction"): void {
    this.instructions.push({ on, text: piece.text });
    this.warn(piece.line, name, { text: piece.text });
  }

  private marker(piece: Piece, { marker, rest }: MarkerCue): void {
    if (!this.reach?.lasting || marker === "NOC") this.reach = undefined;
    const citation = readCitation(rest);
    const more = rest.slice(citation.length);
    const sharesLine =
      citation.labels.length === 1 && /^\s*\p{Lu}/u.test(more) && !saysNothingMore.test(more);
    if (sharesLine || attachmentCue(rest)) {
      // "ADD 2.4 The Bureau shall…" is a marker, then the provision itself.
      const lead =
        piece.text.slice(0, piece.text.length - rest.length) +
        /^\D*/.exec(sharesLine ? rest : "")![0];
      const own = withBlocks(
        piece,
        piece.blocks.map((block, at) =>
          at ? block : mapRuns(block, (runs) => withoutLead(runs, lead)),
        ),
      );
      const [shaped] = withHeadingLevels([own]);
      if (this.isAhead(shaped) && own.text.length < 30) return this.onNext(piece, marker);
      if (!cueOf(shaped)) this.ahead.push(shaped);
      else this.instruct(piece, this.section);
      return this.onNext(piece, marker);
    }
    if (!citation.complete) this.warn(piece.line, "rangeUnclear", { text: rest });
    const before = this.pieces.length;
    const plain = saysNothingMore.test(more);
    if (citation.labels.length > 0) this.onLabels(piece, marker, citation.labels);
    else if (plain || marker === "NOC") this.onNext(piece, marker);
    if (!plain)
      this.instruct(
        piece,
        this.pieces[before] ?? this.section,
        marker === "NOC" ? "nocException" : "instruction",
      );
  }

  private isAhead(piece: Piece): boolean {
    const [label, next] = [piece.label, this.peek()?.label];
    return label !== undefined && label.kind === next?.kind && label.value === next.value;
  }

  private isPrinted(piece: Piece | undefined, label: string): piece is Piece {
    if (piece?.label?.kind === "letter") return label.split(" ").at(-1) === `${piece.label.value})`;
    return numberOf(piece) === label;
  }

  /** A lettered item's address needs its section before it. */
  private addOmitted(line: number, label: string, kind?: Change["kind"]): Piece {
    const [number, letter] = label.split(" ");
    if (letter && numberOf(this.section) !== number) this.add(notReproduced(line, number));
    const piece = notReproduced(line, letter ?? number);
    return this.add(kind ? withChange(piece, kind) : piece);
  }

  private onLabels(piece: Piece, marker: MarkerCue["marker"], labels: readonly string[]): void {
    if (marker === "NOC") return labels.forEach((label) => this.keep(piece.line, label));
    const next = this.peek();
    if (marker === "SUP" && next && replacementCue(next.text)) return;
    const printed = labels.some((label) => this.isPrinted(next, label));
    if (
      marker === "SUP" &&
      !printed &&
      !(next && !next.label && next.blocks.some((block) => hasChanges(block, "delete")))
    ) {
      for (const label of labels) {
        const last = this.pieces.at(-1);
        if (this.isPrinted(last, label))
          this.section = this.pieces[this.pieces.length - 1] = withChange(last, "delete");
        else this.addOmitted(piece.line, label, "delete");
      }
      return;
    }
    // The label may be given on the marker's line only.
    if (
      next &&
      !next.label &&
      !cueOf(next) &&
      labels.length === 1 &&
      next.blocks[0].type === "paragraph" &&
      !this.isPrinted(this.section, labels[0])
    ) {
      const [first, ...others] = next.blocks;
      const labelled = mapRuns(first, (runs) => [
        { type: "text", text: `${labels[0].split(" ").at(-1)} ` },
        ...runs,
      ]);
      this.ahead[this.ahead.length - 1] = withBlocks(next, [labelled, ...others]);
    }
    if (marker === "MOD") return;
    const following = this.peek();
    if (!labels.some((label) => this.isPrinted(following, label)))
      return this.instruct(piece, this.section);
    this.reach = { kind: marker === "ADD" ? "insert" : "delete", covers: this.covering(labels) };
  }

  private covering(labels: readonly string[]): Reach["covers"] {
    const named = new Set(labels.map((label) => label.split(" ").at(-1)));
    if (labels.every((label) => label.endsWith(")"))) {
      return (piece) => piece.label?.kind === "letter" && named.has(`${piece.label.value})`);
    }
    return (piece) => {
      const parts = numberOf(piece)?.split(".");
      if (!parts) return !isAttachment(piece);
      return parts.some((_, depth) => named.has(parts.slice(0, depth + 1).join(".")));
    };
  }

  private keep(line: number, label: string): void {
    const last = this.pieces.at(-1);
    if (this.isPrinted(this.peek(), label)) return this.keepPrinted();
    if (!this.isPrinted(last, label)) this.unchanged.push(this.addOmitted(line, label));
    else this.keepHeading(last);
  }

  private keepHeading(heading: Piece): void {
    this.unchanged.push(heading);
    if (heading.blocks[0].type === "heading") this.add(notReproduced(heading.line));
  }

  /** Takes the provision printed next as unchanged, and the headings that run on after it. */
  private keepPrinted(): void {
    const piece = this.add(this.ahead.pop()!);
    this.unchanged.push(piece);
    if (piece.blocks.some((block) => hasChanges(block))) this.warn(piece.line, "nocChanged");
    if (piece.blocks[0].type !== "heading") return;
    while (
      this.peek()?.blocks[0].type === "heading" &&
      !this.peek()?.label &&
      !cueOf(this.peek())
    ) {
      this.add(this.ahead.pop()!);
    }
    if (this.isBare(piece, this.peek())) this.add(notReproduced(piece.line));
  }

  /** Whether nothing of a heading's own text is printed under it. */
  private isBare(heading: Piece, next: Piece | undefined): boolean {
    if (!next || cueOf(next) || isAttachment(next)) return true;
    const number = numberOf(next);
    return (
      number !== undefined && !isAttachment(heading) && !encloses(numberOf(heading) ?? "", number)
    );
  }

  private onNext(piece: Piece, marker: MarkerCue["marker"]): void {
    const [last, next] = [this.pieces.at(-1), this.peek()];
    if (marker === "NOC") {
      const afterHeading =
        last?.label && last.blocks[0].type === "heading" && this.isBare(last, next);
      const beforeHeading =
        next?.label && next.blocks[0].type === "heading" && this.isBare(next, this.peek(2));
      if (afterHeading && !(beforeHeading && this.peek(2) === undefined))
        return this.keepHeading(last);
      if (!next?.label || cueOf(next) || next.blocks.some((block) => hasChanges(block))) {
        this.add(notReproduced(piece.line));
        return this.warn(piece.line, "nocUnnamed");
      }
      return this.keepPrinted();
    }
    if (marker === "MOD" || (next && replacementCue(next.text))) return;
    const kind = marker === "ADD" ? "insert" : "delete";
    if (!next || cueOf(next) || isInstruction(next.text)) return this.instruct(piece, this.section);
    if (next.blocks.some((block) => hasChanges(block, kind)) && !next.label) return;
    const own = next.label?.kind === "letter" ? `${next.label.value})` : numberOf(next);
    const covers: Reach["covers"] = own
      ? this.covering([own])
      : (other) => other === next || (isAttachment(next) && !isAttachment(other));
    this.reach = { kind, covers };
    if (!next.label) this.warn(piece.line, "markerOnNext", { marker });
  }

  private replace(piece: Piece, [{ labels }, ...others]: readonly Citation[]): void {
    this.reach = undefined;
    const old = others.flatMap((citation) => citation.labels);
    const hasHeading = this.isPrinted(this.section, labels[0]);
    const covers = this.covering(labels);
    if (old.some((label) => !covers(notReproduced(piece.line, label))))
      this.instruct(piece, this.section);
    const inside = old.filter((label) => covers(notReproduced(piece.line, label)));
    for (const label of new Set([...labels.slice(hasHeading ? 1 : 0), ...inside].sort(byNumber))) {
      this.addOmitted(piece.line, label, "delete");
    }
    if (hasHeading && inside.length === 0)
      this.add(withChange(notReproduced(piece.line), "delete"));
    for (const label of labels) this.replaced.push(this.attachment + label);
    this.reach = { kind: "insert", covers, lasting: true };
    this.warn(piece.line, "replaced", { provisions: labels.join(", "), text: piece.text });
  }
}

const byNumber = new Intl.Collator("en", { numeric: true }).compare;

export function carryOutMarkers(pieces: readonly Piece[], warn: Warn): MarkedText {
  return new MarkerReader(pieces, warn);
}
