import { treeOf } from "../../drafting/parsed";
import type { Problem } from "../../drafting/problem";
import type { RuleWording } from "../../records/version";
import { chooseMerge, mergeTrees } from "../../redline/merge/three-way";
import { writeMarkdown } from "../../text/markdown/write";
import { textIn, type WantedVersion } from "./rewrite";

export interface Carried<Result> {
  readonly result: Result;
  /** The places that the change could not reach. */
  readonly cautions: readonly Problem[];
}

/** Makes in a version the change between two others. Where it has other words, it keeps them. */
export function carryInto(
  version: WantedVersion,
  before: RuleWording | undefined,
  after: RuleWording | undefined,
): Carried<WantedVersion> {
  const cautions: Problem[] = [];
  const caution = { severity: "warning", key: "errata.caution.notCarried" } as const;
  const values = { date: version.appliesFrom ?? "undated" };
  const texts = version.texts.map((text) => {
    const { language } = text;
    const [base, theirs] = [textIn(before, language), textIn(after, language)];
    const title = base && theirs && base.title === text.title ? theirs.title : text.title;
    if (version.suppressed || base?.markdown === theirs?.markdown) return { ...text, title };
    // Its redline was against a text that no longer comes before it.
    const unmarked = { ...text, title, marked: undefined };
    // A whole Rule or language that comes or goes has no place within a text.
    if (!base?.markdown || !theirs?.markdown) {
      cautions.push({ ...caution, values, language });
      return unmarked;
    }
    const ours = treeOf(text.markdown);
    const merge = mergeTrees(treeOf(base.markdown), ours, treeOf(theirs.markdown), {
      level: "word",
    });
    for (const { address } of merge.conflicts)
      cautions.push({ ...caution, values, language, provision: address });
    const choices = merge.conflicts.map(() => "ours" as const);
    const merged = writeMarkdown(chooseMerge(merge, choices));
    return { ...unmarked, markdown: merged === writeMarkdown(ours) ? text.markdown : merged };
  });
  return { result: { ...version, texts }, cautions };
}

/** Carries a change through versions, from the nearest on, so that none of them seems to undo it. */
export function carryThrough(
  versions: readonly WantedVersion[],
  before: RuleWording | undefined,
  after: RuleWording | undefined,
): Carried<WantedVersion[]> {
  const [nearest, ...others] = versions;
  if (!nearest) return { result: [], cautions: [] };
  const { result, cautions } = carryInto(nearest, before, after);
  const rest = carryThrough(others, nearest, result);
  return { result: [result, ...rest.result], cautions: [...cautions, ...rest.cautions] };
}
