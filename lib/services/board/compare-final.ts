import { treeOf } from "../../drafting/parsed";
import type { Administration } from "../../records/administration";
import type { CirculatedText } from "../../records/circulated-text";
import type { Dossier } from "../../records/dossier";
import { compareTrees } from "../../redline/compare";
import { attributeChanges } from "../../redline/merge/attribute";
import type { Composite } from "../../redline/merge/composites";
import type { Redline } from "../../redline/redline";
import { commentsAnswered } from "./apply-comments";
import { carriedProposals } from "./carried-proposals";
import { administrationsOf } from "./consolidate";
import { finalMarkdown } from "./final-draft";
import { proposalsIn } from "./proposals";

export const comparisons = ["circulated-final", "force-final", "force-circulated"] as const;

export type FinalComparison = (typeof comparisons)[number];

/** Where the changes in one entry of a redline came from. */
export interface ChangeOrigin {
  readonly circular: boolean;
  readonly administrations: readonly Administration[];
  readonly staff: boolean;
  /** Since circulation: the ids of the comments whose words it holds. */
  readonly comments?: readonly string[];
  readonly composites?: readonly Composite[];
  /** Its words came from a submission that was returned after the Board document was issued. */
  readonly withheld?: boolean;
}

interface Traced {
  readonly redline: Redline;
  /** One for each entry. */
  readonly origins: readonly ChangeOrigin[];
}

const unchanged: ChangeOrigin = { circular: false, administrations: [], staff: false };

function sinceCirculation(dossier: Dossier, text: CirculatedText): Traced {
  const sealed = dossier.sealed?.finals.find(({ language }) => language === text.language);
  if (sealed) return sealed;
  const redline = compareTrees(text.proposed, treeOf(finalMarkdown(dossier, text)));
  const taken = commentsAnswered(dossier, "accepted", "in-part");
  const origins = redline.entries.map(() => unchanged);
  for (const { entry, proposals, editedByStaff, composites } of attributeChanges(
    redline,
    [...proposalsIn(dossier, taken, text.language), ...carriedProposals(dossier, taken, text)],
    dossier.mergeRules,
  )) {
    const administrations = administrationsOf(taken.filter(({ id }) => proposals.includes(id)));
    origins[entry] = {
      circular: false,
      administrations,
      staff: editedByStaff,
      comments: proposals,
      composites,
    };
  }
  return { redline, origins };
}

/** Follows each entry through the circulated text, from whichever side it has. */
function sinceTextInForce(dossier: Dossier, text: CirculatedText): Traced {
  const later = sinceCirculation(dossier, text);
  const redline = compareTrees(text.inForce, treeOf(finalMarkdown(dossier, text)));
  const shares = (first: readonly number[], second: readonly number[]): boolean =>
    first.some((index) => second.includes(index));
  const origins = redline.entries.map(({ marker, before, after }): ChangeOrigin => {
    if (marker === "NOC") return unchanged;
    const fromForce = text.redline.entries.filter((entry) => shares(entry.before, before));
    const steps = later.redline.entries.flatMap((entry, index) =>
      shares(entry.after, after) || fromForce.some((first) => shares(first.after, entry.before))
        ? [index]
        : [],
    );
    const circulated = steps.flatMap((index) => later.redline.entries[index].before);
    const firsts = [
      ...fromForce,
      ...text.redline.entries.filter((entry) => shares(entry.after, circulated)),
    ];
    return {
      circular: firsts.some((entry) => entry.marker !== "NOC"),
      administrations: [...new Set(steps.flatMap((index) => later.origins[index].administrations))],
      staff: steps.some((index) => later.origins[index].staff),
      composites: steps.flatMap((index) => later.origins[index].composites ?? []),
    };
  });
  return { redline, origins };
}

/** Any two of the text in force, the circulated draft and the final draft. */
export function compareFinal(
  dossier: Dossier,
  text: CirculatedText,
  comparison: FinalComparison,
): Traced {
  if (comparison === "circulated-final") return sinceCirculation(dossier, text);
  if (comparison === "force-final") return sinceTextInForce(dossier, text);
  const { redline } = text;
  return {
    redline,
    origins: redline.entries.map(({ marker }) => ({ ...unchanged, circular: marker !== "NOC" })),
  };
}
