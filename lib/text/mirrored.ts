import { mirror } from "./citations/citation";
import { isArabicTree } from "./citations/runs";
import type { Label } from "./label";
import { compareStep, follows, readSteps } from "./renumber/steps";
import type { Tree } from "./tree";

/** A point for each number that can follow the one before, and one for staying in its section. */
function coherence(numbers: readonly string[]): number {
  const labels = numbers.map(readSteps);
  return labels.slice(1).reduce((sum, next, at) => {
    const staysIn = compareStep(labels[at][0], next[0]) === 0;
    return sum + Number(follows(labels[at], next)) + Number(staysIn);
  }, 0);
}

/**
 * Whether a text prints its numbers last part first, as ITU's Arabic does: 1.2, 2.2, 3.2 under 2.
 * Its own sequence must show it, unless every number reads the same both ways.
 */
export function hasMirroredLabels(
  tree: Tree,
  provisions: readonly { readonly kind: string; readonly label?: Label }[],
): boolean {
  const printed = provisions.flatMap(({ kind, label }) =>
    kind === "number" && label ? [label.value] : [],
  );
  const turned = printed.map(mirror);
  const isSame = turned.every((number, at) => number === printed[at]);
  return (isSame || coherence(turned) > coherence(printed)) && isArabicTree(tree);
}
