import type { Inline } from "../../text/tree";

const entities: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** A formula changes as a whole, so marks inside it give an old formula and a new one. */
export function formulaRuns(written: string): Inline[] {
  const parts = written.split(/(<del>[^<]*<\/del>|<ins>[^<]*<\/ins>)/);
  const without = (dropped: RegExp): string =>
    parts
      .map((part, place) => (place % 2 && dropped.test(part) ? "" : part))
      .join("")
      .replace(/<\/?(?:del|ins)>/g, "")
      .replace(/&(?:lt|gt|amp);/g, (entity) => entities[entity])
      .trim();
  const [former, proposed] = [without(/^<ins>/), without(/^<del>/)];
  const runs: (Inline & { type: "math" })[] =
    former === proposed
      ? [{ type: "math", latex: proposed }]
      : [
          { type: "math", latex: former, change: { kind: "delete" } },
          { type: "math", latex: proposed, change: { kind: "insert" } },
        ];
  return runs.filter((run) => run.latex !== "");
}
