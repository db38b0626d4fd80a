import { plainText } from "../../text/plain";
import type { Block } from "../../text/tree";
import { effectiveDateCue, type MarkerCue, markerCue, reasonsCue } from "../cues";
import { readRuleId } from "../rule-ids";
import { cueOf } from "./governed";
import { isChanged, isHeading, isItem, type Piece, withBlocks } from "./pieces";
import { hasChanges } from "./sides";

function announcesChange(cue: MarkerCue | undefined): boolean {
  return cue?.rest === "" && cue.marker !== "NOC";
}

/** In Markdown, the marker of an inner item stands inside the item around it. */
function withoutInnerMarkers(piece: Piece): Piece {
  const isMarker = (block: Block, next: Block | undefined): boolean =>
    block.type === "paragraph" &&
    block.within?.at(-1)?.opens === false &&
    announcesChange(markerCue(plainText(block))) &&
    !hasChanges(block) &&
    next !== undefined &&
    hasChanges(next);
  const blocks = piece.blocks.filter((block, at) => !isMarker(block, piece.blocks.at(at + 1)));
  return blocks.length < piece.blocks.length ? { ...piece, ...withBlocks(piece, blocks) } : piece;
}

/**
 * Where every change is marked, a marker above changed text only repeats its marks. Carried out, the
 * SUP above a heading would take along the provisions under it, which may well stay.
 */
export function withoutRestatedMarkers(pieces: readonly Piece[]): Piece[] {
  const isRestated = (place: number): boolean => {
    const [cue, next, item] = [cueOf(pieces[place]), pieces.at(place + 1), pieces.at(place + 2)];
    if (!announcesChange(cue) || !next || isChanged(pieces[place])) return false;
    const isOnList =
      cue?.marker === "MOD" && !isHeading(next) && item !== undefined && isItem(item);
    return isChanged(next) || isOnList;
  };
  return pieces.filter((_, place) => !isRestated(place)).map(withoutInnerMarkers);
}

/** Whether the marker of a Rule, with its id, comes within the few lines that its titles can take. */
export function ruleMarkerFollows(pieces: readonly Piece[], place: number): boolean {
  const ahead = pieces.slice(place + 1, place + 5);
  const at = ahead.findIndex(
    (piece) => cueOf(piece) ?? reasonsCue(piece.text) ?? effectiveDateCue(piece.text),
  );
  const cue = at < 0 ? undefined : cueOf(ahead[at]);
  if (!cue || cue.rest !== "") return cue !== undefined && cue.marker !== "NOC";
  const id = pieces.at(place + at + 2);
  return id !== undefined && (isHeading(id) || readRuleId(id.text)?.rest === "");
}
