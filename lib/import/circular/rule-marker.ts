import { pattern, word } from "../../text/circular-words";
import { isOmitted } from "../../text/plain";
import type { PrintedMarker } from "../cues";
import { type Footnote, isChanged, type Piece } from "./pieces";
import { reportStruck } from "./prose";
import type { SideText } from "./rule-text";
import type { PrintedRule } from "./rules";
import type { Warn } from "./warnings";

interface Texts {
  /** Once the markers inside the Rule are carried out. */
  readonly parts: readonly (Piece | Footnote)[];
  readonly proposed: SideText;
  readonly former: SideText;
}

const addition = pattern(word("addition"));
const suppression = pattern(word("suppression"));

function isEmpty(text: SideText): boolean {
  return text.tree.blocks.length === 0;
}

function inferredMarker({ parts, proposed, former }: Texts, summary: string): PrintedMarker {
  if (isEmpty(proposed)) return !isEmpty(former) || suppression.test(summary) ? "SUP" : "MOD";
  const isWhole = !parts.some((part) => isChanged(part)) && !proposed.tree.blocks.some(isOmitted);
  return isEmpty(former) || (isWhole && addition.test(summary)) ? "ADD" : "MOD";
}

/** The Rule's marker, with a warning wherever it is absent or its text does not bear it out. */
export function settleMarker(
  { line, marker: declared }: PrintedRule,
  texts: Texts,
  summary: string,
  warn: Warn,
): PrintedMarker {
  const { parts, proposed } = texts;
  const inserts = parts.some((part) => isChanged(part, "insert"));
  const marker = declared ?? inferredMarker(texts, summary);
  if (!declared) warn(line, "markerMissing", { marker });
  if (marker === "SUP" && inserts) {
    warn(line, "supWithNewText");
    return "MOD";
  }
  if (marker === "SUP" && !isEmpty(proposed)) warn(proposed.lines[0], "supWithText");
  if (marker === "ADD") reportStruck(parts, warn);
  if (marker === "NOC" && parts.some((part) => isChanged(part))) warn(line, "nocChanged");
  if ((marker === "ADD" || marker === "MOD") && isEmpty(proposed)) warn(line, "textMissing");
  else if (marker === "MOD" && !inserts) warn(line, "insertionsUnmarked");
  return marker;
}
