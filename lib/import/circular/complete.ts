import type { WordPlace } from "../../formats/printed-text";
import { compareTrees } from "../../redline/compare";
import type { Redline } from "../../redline/redline";
import { parseMarkdown } from "../../text/markdown/parse";
import { writeMarkdown } from "../../text/markdown/write";
import { plainText } from "../../text/plain";
import type { CircularReading, RevisionReading, Warning } from "./reading";
import { proposedText } from "./stored-text";
import { captionOf, revisionOfTable, tableIn } from "./table-excerpts";
import { located } from "./warnings";

interface HeldRule {
  /** Its id, which may not be the one that the circular prints. */
  readonly rule?: string;
  readonly suppressed: boolean;
  readonly markdown?: string;
}

/** What the store has that bears on a circular, as plain data that a worker can be sent. */
export interface Held {
  /** For each revision, its Rule's latest version, with the text in the circular's language. */
  readonly bases: readonly (HeldRule | undefined)[];
  readonly meeting?: CircularReading["meeting"];
}

function againstRule(
  revision: RevisionReading,
  base: HeldRule | undefined,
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

  const { tree, disagreements } = proposedText(parseMarkdown(base.markdown), {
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

function underStoredId(revision: RevisionReading, base: HeldRule | undefined): RevisionReading {
  const { rule = revision.rule, markdown = "" } = base ?? {};
  const table = tableIn(revision.rule);
  if (!table || rule.endsWith(table)) return { ...revision, rule };
  const caption = parseMarkdown(markdown).blocks.find((block) => captionOf(block) === table);
  return revisionOfTable(revision, rule, caption ? plainText(caption) : table);
}

export function completed(
  reading: CircularReading,
  { bases, meeting: known }: Held,
  places?: readonly WordPlace[],
): CircularReading {
  const ids = new Map(reading.revisions.map(({ rule }, at) => [rule, bases[at]?.rule ?? rule]));
  const warnings = reading.warnings.map((warning) =>
    warning.rule ? { ...warning, rule: ids.get(warning.rule) ?? warning.rule } : warning,
  );
  const revisions = reading.revisions.map((printed, at) => {
    const revision = underStoredId(printed, bases[at]);
    const { rule, line } = revision;
    if (rule !== printed.rule) {
      const values = { rule, printed: printed.rule };
      warnings.push({ line, rule, key: "circulars.import.heldAs", values });
    }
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
