import type { WordPlace } from "../../formats/printed-text";
import { compareTrees } from "../../redline/compare";
import { completeFrom } from "../../redline/complete";
import type { Redline } from "../../redline/redline";
import { parseMarkdown } from "../../text/markdown/parse";
import { writeMarkdown } from "../../text/markdown/write";
import type { CircularReading, RevisionReading, Warning } from "./reading";
import { located } from "./warnings";

/** What the store has that bears on a circular, as plain data that a worker can be sent. */
export interface Held {
  /** For each revision, its Rule's latest version, with the text in the circular's language. */
  readonly bases: readonly (
    { readonly suppressed: boolean; readonly markdown?: string } | undefined
  )[];
  readonly meeting?: CircularReading["meeting"];
}

function againstRule(
  revision: RevisionReading,
  base: Held["bases"][number],
): { proposed: string; warnings: Warning[] } {
  const { rule, line, marker, proposed, former, replaced } = revision;
  const warning = (key: Warning["key"], values?: Warning["values"]): Warning => ({
    line,
    rule,
    key,
    values: { rule, ...values },
  });
  if (!base)
    return {
      proposed,
      warnings: marker === "ADD" ? [] : [warning("circulars.import.reconstructed")],
    };
  if (base.suppressed) {
    return { proposed, warnings: marker === "ADD" ? [] : [warning("circulars.import.suppressed")] };
  }
  if (marker === "ADD") return { proposed, warnings: [warning("circulars.import.exists")] };
  if (marker === "SUP") return { proposed, warnings: [] };
  if (base.markdown === undefined)
    return { proposed, warnings: [warning("circulars.import.otherLanguage")] };

  const { tree, disagreements } = completeFrom(parseMarkdown(base.markdown), {
    proposed: parseMarkdown(proposed),
    former: parseMarkdown(former),
    replaced,
  });
  const warnings = (["differs", "missing", "unmentioned"] as const).flatMap((kind) => {
    const found = disagreements.filter((each) => each.kind === kind);
    const provisions = found.map(({ provision }) => provision || "–").join(", ");
    return found.length > 0 ? [warning(`circulars.import.${kind}`, { provisions })] : [];
  });
  return { proposed: writeMarkdown(tree), warnings };
}

export function completed(
  reading: CircularReading,
  { bases, meeting: known }: Held,
  places?: readonly WordPlace[],
): CircularReading {
  const warnings = [...reading.warnings];
  const revisions = reading.revisions.map((revision, at) => {
    const outcome = againstRule(revision, bases[at]);
    warnings.push(...outcome.warnings);
    return { ...revision, proposed: outcome.proposed };
  });
  const { meeting } = reading;
  if (known && (known.start !== meeting?.start || known.end !== meeting.end)) {
    warnings.push({ line: 1, key: "circulars.meetingDiffers", values: { ...known } });
  }
  return { ...reading, revisions, warnings: located(warnings, places) };
}

export interface Compared {
  readonly reading: CircularReading;
  /** One for each revision. */
  readonly redlines: readonly Redline[];
}

/** The same for a preview, with its redlines. At the limit of size this takes seconds. */
export function comparedWith(
  printed: CircularReading,
  held?: Held,
  places?: readonly WordPlace[],
): Compared {
  const reading = held ? completed(printed, held, places) : printed;
  const redlines = reading.revisions.map(({ former, proposed }) =>
    compareTrees(parseMarkdown(former), parseMarkdown(proposed)),
  );
  return { reading, redlines };
}
