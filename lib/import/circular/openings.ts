import { latinOrdinals } from "../../text/label";
import { readCitation } from "../citations";
import {
  attachmentCue,
  effectiveDateCue,
  isDivisionTitle,
  isRulesTitle,
  markerCue,
  type PrintedMarker,
  reasonsCue,
} from "../cues";
import { readRuleId, type RuleCitation } from "../rule-ids";
import type { RulesDivision } from "../scope";
import { isChanged, isHeading, isItem, type Piece, pieceNumber } from "./pieces";
import { ruleMarkerFollows } from "./restated-markers";
import type { Warn } from "./warnings";

/** How far titles can stand before the marker or number of their Rule. */
export const longestHead = 10;

const inserted = new RegExp(latinOrdinals.join("|"));

/** A short line with no number of its own and no sentence's ending. */
export function isTitle(piece: Piece): boolean {
  const { text, blocks, label } = piece;
  if (label || isItem(piece) || !("runs" in blocks[0]) || attachmentCue(text)) return false;
  if (markerCue(text) || reasonsCue(text) || effectiveDateCue(text)) return false;
  return isHeading(piece) || (text.length < 300 && /^[^([].*[^.:;,。]$/.test(text));
}

/** The Rule's number, where a piece is that and nothing else. */
export function idAlone(piece: Piece | undefined): RuleCitation | undefined {
  const cited = piece && !isItem(piece) ? readRuleId(piece.text) : undefined;
  return cited?.rest === "" ? cited : undefined;
}

/** Tells, within the text of one Rule, where the next Rule begins. */
export class OpenRule {
  private lastLabel = "0";
  /** True after its date of application or its suppression, or straight after reasons. */
  private ended: "surely" | "perhaps" | "no";

  constructor(
    private readonly id: string,
    marker: PrintedMarker | undefined,
    private readonly scope: RulesDivision,
    /** The Rules that the letter and the titles name. */
    private readonly named: ReadonlySet<string>,
    private readonly warn: Warn,
  ) {
    this.ended = marker === "SUP" || marker === "NOC" ? "surely" : "no";
  }

  follow(piece: Piece): void {
    const label =
      pieceNumber(piece) ?? readCitation(markerCue(piece.text)?.rest ?? "").labels.at(-1);
    if (label) [this.lastLabel, this.ended] = [label, "no"];
    if (attachmentCue(piece.text)?.rest === "") this.lastLabel = "0";
    if (effectiveDateCue(piece.text)) this.ended = "surely";
    else if (reasonsCue(piece.text) && this.ended === "no") this.ended = "perhaps";
  }

  endsAt(pieces: readonly Piece[], place: number): boolean {
    const [piece, next] = [pieces[place], pieces.at(place + 1)];
    const cue = isItem(piece) ? undefined : markerCue(piece.text);
    if (!cue) {
      const cited = idAlone(piece);
      if (!cited) return this.titlesOpenRule(pieces, place);
      return (
        !isChanged(piece) && (isHeading(piece) || !cited.certain) && this.isRule(cited, piece, next)
      );
    }
    if (cue.rest === "") {
      const cited = next && (isHeading(next) ? readRuleId(next.text) : idAlone(next));
      if (cited) return this.isRule(cited, piece, pieces.at(place + 2), cue.marker);
      return (
        next !== undefined &&
        isTitle(next) &&
        (isRulesTitle(next.text) || isDivisionTitle(next.text))
      );
    }
    const cited = readRuleId(
      this.scope.prefix && this.ended === "surely" ? cue.rest.replace(/^§ ?/, "") : cue.rest,
    );
    if (cited) return this.isRule(cited, piece, next, cue.marker);
    return cue.marker !== "NOC" && (isRulesTitle(cue.rest) || isDivisionTitle(cue.rest));
  }

  private titlesOpenRule(pieces: readonly Piece[], place: number): boolean {
    const { text } = pieces[place];
    if (!isTitle(pieces[place]) || !(isRulesTitle(text) || isDivisionTitle(text))) return false;
    if (isRulesTitle(text) && this.ended !== "no") return true;
    const after = pieces
      .slice(place + 1, place + longestHead)
      .find((one) => idAlone(one) ?? !isTitle(one));
    const cue = after && markerCue(after.text);
    return cue ? !cue.rest.startsWith("§") : idAlone(after) !== undefined;
  }

  /** `ADD 2.4` may be a provision of this Rule, and `ADD 9.4` the next Rule. */
  private isRule(
    cited: RuleCitation,
    piece: Piece,
    next: Piece | undefined,
    marker?: PrintedMarker,
  ): boolean {
    const { id } = cited;
    // "Table 9.11A-1" belongs to the Rule on No. 9.11A.
    if (id === this.id || id.startsWith(`Table ${this.id}-`)) return false;
    if (cited.certain) return true;
    const [first, second] = id.split(".").map((part) => parseInt(part));
    const [section, subsection = 0] = this.lastLabel.split(".").map((part) => parseInt(part));
    const follows =
      first === section ? second <= subsection + 5 : first === section + 1 && second <= 5;
    const isSibling = [this.scope.article, this.id].some(
      (other) => parseInt(other ?? "") === first,
    );
    if (this.named.has(id) && (!follows || this.ended !== "no")) return true;
    if (pieceNumber(next) === id.replaceAll(" ", "")) return false;
    if (isSibling && !follows && (marker || cited.rest === "")) return true;
    if (!marker || inserted.test(id) || (follows && this.ended === "no")) return false;
    if (second >= 20 || (this.ended === "surely" && cited.rest === "")) return true;
    if (marker === "NOC" || cited.rest !== "") return false;
    const isRule = this.ended === "perhaps" && (isSibling || !follows);
    this.warn(piece.line, isRule ? "readAsRule" : "readAsProvision", { id });
    return isRule;
  }
}

/** In a file of ours, a heading such as "Article 5" is text of the Rule unless a marker follows. */
export function opensExported(pieces: readonly Piece[], place: number, open: OpenRule): boolean {
  const piece = pieces[place];
  if (markerCue(piece.text)) return open.endsAt(pieces, place);
  const isAfterDate = effectiveDateCue(pieces[place - 1]?.text ?? "") !== undefined;
  const isHead = isTitle(piece) && !isChanged(piece) && (isAfterDate || isRulesTitle(piece.text));
  return isHead && ruleMarkerFollows(pieces, place);
}
