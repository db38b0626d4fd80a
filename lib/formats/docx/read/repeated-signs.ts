import type { Inline, Tree } from "../../../text/tree";
import { mapRuns } from "../../../text/walk";
import type { WordText } from "./read";

function isRaisedSpace(run?: Inline): boolean {
  return (
    run?.type === "text" && run.text.trim() === "" && Boolean(run.styles?.includes("superscript"))
  );
}

/** LibreOffice repeats, as text, a footnote's sign of several characters. */
export function withoutRepeatedSigns({ blocks, signs }: WordText): Tree {
  const once = (runs: readonly Inline[]): Inline[] => {
    const kept: Inline[] = [];
    for (const run of runs) {
      // At the end of a paragraph, a raised space comes between the call and its repeated sign.
      const last = kept.length - (isRaisedSpace(kept.at(-1)) ? 2 : 1);
      const call: Inline | undefined = kept[last];
      const sign = call?.type === "footnoteCall" ? (signs.get(call.name) ?? call.name) : "";
      if (run.type !== "text" || sign.length < 2 || !run.text.startsWith(sign)) kept.push(run);
      else
        kept.splice(
          last + 1,
          1,
          ...(run.text === sign ? [] : [{ ...run, text: run.text.slice(sign.length) }]),
        );
    }
    return kept;
  };
  return { blocks: blocks.map((block) => mapRuns(block, once)) };
}
