import type { Inline } from "../text/tree";

/** The words of two texts at one place: as they are where they agree, and else as a change. */
export function bothSides(former: string, proposed: string): Inline[] {
  const runs: (Inline & { type: "text" })[] =
    former === proposed
      ? [{ type: "text", text: proposed }]
      : [
          { type: "text", text: former, change: { kind: "delete" } },
          { type: "text", text: proposed, change: { kind: "insert" } },
        ];
  return runs.filter(({ text }) => text);
}
