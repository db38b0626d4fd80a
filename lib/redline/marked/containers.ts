import type { ShownContainer } from "../../text/markdown/leaves";
import type { Block, Change, Container } from "../../text/tree";

function sideOf(shown: readonly ShownContainer[], isFormer: boolean): Container[] {
  return shown.map(({ formerBullet, ...container }) =>
    isFormer && formerBullet && container.type === "item"
      ? { ...container, bullet: formerBullet }
      : container,
  );
}

/** The containers of a block in each text, going by the signs that are shown before it. */
export function containersFrom(
  shown: readonly ShownContainer[],
  change: Change | undefined,
): { within: Container[]; formerWithin?: Container[] } {
  const within = sideOf(shown, change?.kind === "delete");
  const isInBoth = !change || (change.kind === "insert" && change.move !== undefined);
  const isRenumbered = isInBoth && shown.some(({ formerBullet }) => formerBullet);
  return isRenumbered ? { within, formerWithin: sideOf(shown, true) } : { within };
}

/** The signs to show before a block, given those that are open. */
export function containersToShow(
  { within = [], formerWithin }: Block,
  open: readonly ShownContainer[],
): ShownContainer[] {
  let goesOn = true;
  return within.map((container, depth): ShownContainer => {
    goesOn &&= !container.opens && open[depth]?.type === container.type;
    if (goesOn) return { ...open[depth], opens: false };
    const former = formerWithin?.[depth];
    const isRenumbered =
      container.type === "item" && former?.type === "item" && former.bullet !== container.bullet;
    return { ...container, opens: true, ...(isRenumbered && { formerBullet: former.bullet }) };
  });
}
