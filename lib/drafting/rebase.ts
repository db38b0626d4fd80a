import { carryReasons } from "./carry-reasons";
import type { Baseline, DraftContent } from "./content";
import { type Merge, mergeLine, mergeText, preferring, together } from "./merge";
import { formerFor } from "./redline";

/** Brings into a draft what changed between two versions of its Rule. */
export function rebaseContent(
  content: DraftContent,
  from: Baseline,
  onto: Baseline,
): Merge<DraftContent> {
  // A Rule that was suppressed, or that lacks this language, has no change to bring.
  if (!onto.former) return { conflicts: [], choose: () => content };
  const { rendered, suppresses } = content;
  const before = { former: formerFor(from, content), markdown: content.markdown };
  const former = onto.former;
  const text = mergeText({ base: before.former, ours: content.markdown, theirs: former });
  const { conflicts, choose } = together([
    suppresses ? { conflicts: [], choose: () => preferring("theirs", text) } : text,
    mergeLine("title", {
      base: from.formerTitle ?? content.title,
      ours: content.title,
      theirs: onto.formerTitle || content.title,
    }),
  ]);
  // What the decision changed in both languages does not make the translation stale.
  const caughtUp = rendered &&
    from.source &&
    onto.source && {
      ...rendered,
      title:
        rendered.title === from.source.formerTitle
          ? (onto.source.formerTitle ?? rendered.title)
          : rendered.title,
      markdown: preferring(
        "ours",
        mergeText({
          base: from.source.former,
          ours: rendered.markdown,
          theirs: onto.source.former || from.source.former,
        }),
      ),
    };
  return {
    conflicts,
    choose(choices) {
      const [markdown, title] = choose(choices);
      const reasons = carryReasons(content.reasons, before, { former, markdown });
      return { ...content, title, markdown, reasons, rendered: caughtUp };
    },
  };
}
