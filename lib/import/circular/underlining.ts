import { excerpt, isBlank, runText } from "../../text/plain";
import { hasStyle, withoutStyle } from "../../text/runs";
import type { Block, Inline } from "../../text/tree";
import { mapRuns, runLists } from "../../text/walk";
import type { Warn } from "./warnings";

interface Stretch {
  readonly runs: Inline[];
  text: string;
  /** Whether unmarked words come straight after it. */
  leadsOn?: boolean;
}

function stretchesOf(runs: readonly Inline[]): Stretch[] {
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  for (const run of runs) {
    if (hasStyle(run, "underline") && !run.change && !run.link) {
      if (!open) stretches.push((open = { runs: [], text: "" }));
    } else if (open && !isBlank(run)) {
      open.leadsOn = !run.change;
      open = undefined;
    }
    if (!open) continue;
    open.runs.push(run);
    open.text += runText(run);
  }
  return stretches;
}

/** "Same frequency: use…" is underlined to be seen, not because it is new. */
function isLeadIn({ text, leadsOn }: Stretch): boolean {
  return Boolean(leadsOn) && /^\p{Lu}[^.]{0,60}: *$/u.test(text);
}

/** Underlining is how a printed circular shows new text, though it may be mere emphasis. */
export function underlinedAsInserted(block: Block, line: number, warn: Warn): Block {
  const stretches = runLists(block).flatMap(stretchesOf);
  for (const stretch of stretches) {
    const text = excerpt(stretch.text);
    if (isLeadIn(stretch)) warn(line, "underlinedLeadIn", { text });
    else if (block.type === "table") warn(line, "underlinedTable");
    else warn(line, "underlined", { text });
  }
  const emphasised = new Set(stretches.filter(isLeadIn).flatMap(({ runs }) => runs));
  const inserted = (run: Inline): Inline => {
    if (!hasStyle(run, "underline") || emphasised.has(run) || run.link) return run;
    // Beside a mark of change, underlining is a style of the text.
    return run.change ? run : { ...withoutStyle(run, "underline"), change: { kind: "insert" } };
  };
  return mapRuns(block, (runs) => runs.map(inserted));
}
