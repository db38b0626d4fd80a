import { compareTrees } from "../redline/compare";
import { placesOf } from "../redline/identity";
import { checkText, type TextOptions } from "../text/checks/check";
import type { Finding } from "../text/checks/finding";
import type { Tree } from "../text/tree";

type Likeness = (finding: Finding, old: Finding) => boolean;

const saysTheSame: Likeness = (finding, old) =>
  JSON.stringify(finding.values) === JSON.stringify(old.values);

/** Renumbering changes what these say, and not what is wrong. */
const aboutNumbering = /\.(?:labelRepeated|labelSkipped|footnoteRepeated|footnoteUncalled)$/;

/** For each address of the later text, the one that its provision had in the earlier. */
function formerAddresses(earlier: Tree, later: Tree): Map<string | undefined, string | undefined> {
  return new Map(
    placesOf(compareTrees(earlier, later)).flatMap(({ addresses, formerAddress }) =>
      addresses.map((address) => [address, formerAddress] as const),
    ),
  );
}

/** Each old finding answers for one new one: at its own provision if it can, or else anywhere. */
export function inheritedAmong(
  findings: readonly Finding[],
  tree: Tree,
  earlier: Tree,
  options: TextOptions,
): Finding[] {
  const unpaired = checkText(earlier, options);
  if (unpaired.length === 0) return [];
  const formerly = formerAddresses(earlier, tree);
  const standsInPlace: Likeness = (finding, old) =>
    formerly.get(finding.provision) === old.provision &&
    (aboutNumbering.test(finding.key) || saysTheSame(finding, old));
  const inherited = new Set<Finding>();
  for (const isAlike of [standsInPlace, saysTheSame]) {
    for (const finding of findings.filter((each) => !inherited.has(each))) {
      const at = unpaired.findIndex((old) => old.key === finding.key && isAlike(finding, old));
      if (at < 0) continue;
      unpaired.splice(at, 1);
      inherited.add(finding);
    }
  }
  return [...inherited];
}

/** What the drafting checks find in a text, and in none of the earlier texts that it comes from. */
export function introducedFindings(
  tree: Tree,
  earlier: readonly Tree[],
  options: TextOptions = {},
): Finding[] {
  const findings = checkText(tree, options);
  if (findings.length === 0) return [];
  const inherited = new Set(
    earlier.flatMap((text) => inheritedAmong(findings, tree, text, options)),
  );
  return findings.filter((finding) => !inherited.has(finding));
}
