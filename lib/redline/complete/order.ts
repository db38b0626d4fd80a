import { isNote } from "../../text/plain";
import { letterOf, numberOf } from "../../text/provisions";
import {
  alphabetsOf,
  compareStep,
  compareSteps,
  readStep,
  readSteps,
} from "../../text/renumber/steps";
import type { PlacedBlock } from "./pieces";

function isEarlierLetter(one: string, other: string): boolean {
  const alphabet = alphabetsOf(one).findLast((name) => alphabetsOf(other).includes(name));
  return !alphabet || compareStep(readStep(one, alphabet), readStep(other, alphabet)) < 0;
}

/** How many blocks at the start pass a test. */
export function leading(
  pieces: readonly PlacedBlock[],
  test: (piece: PlacedBlock) => boolean,
): number {
  const end = pieces.findIndex((piece) => !test(piece));
  return end < 0 ? pieces.length : end;
}

export function depthOf({ block }: PlacedBlock): number {
  return block.within?.length ?? 0;
}

/** A new item goes before the first later letter, or else after the last item and what is nested in it. */
function countBeforeItem(
  letter: string,
  depth: number,
  passed: readonly PlacedBlock[],
  section: string,
): number | undefined {
  let count = 0;
  for (let at = 0; passed[at]?.section === section; at++) {
    const piece = passed[at];
    const other = depthOf(piece) <= Math.max(depth, 1) ? letterOf(piece) : undefined;
    if (other && !isEarlierLetter(other, letter)) return at;
    if (other || (at === count && depthOf(piece) > 0)) count = at + 1;
  }
  return count > 0 ? count : undefined;
}

/** How many of the stored blocks passed over go before a new one. Undefined if no label tells. */
export function countBefore(
  added: PlacedBlock,
  passed: readonly PlacedBlock[],
  section: string,
): number | undefined {
  if (isNote(added.block)) return added.kind === "note" ? passed.length : undefined;
  const withoutNotes = (count: number): number =>
    passed.slice(0, count).findLastIndex(({ block }) => !isNote(block)) + 1;
  if (added.kind === "attachment") {
    const isEarlier = ({ kind, label }: PlacedBlock): boolean =>
      kind !== "attachment" || Number(label?.value) <= Number(added.label?.value);
    return withoutNotes(leading(passed, isEarlier));
  }
  if (added.kind === "number") {
    const steps = readSteps(numberOf(added));
    const isEarlier = (piece: PlacedBlock): boolean =>
      piece.kind === "number"
        ? compareSteps(readSteps(numberOf(piece)), steps) <= 0
        : piece.kind !== "attachment";
    return withoutNotes(leading(passed, isEarlier));
  }
  const letter = letterOf(added);
  return letter === undefined
    ? undefined
    : countBeforeItem(letter, depthOf(added), passed, section);
}
