import {
  chooseMerge,
  type MergeChoice,
  type MergeConflict,
  mergeTrees,
} from "../redline/merge/three-way";
import { writeMarkdown } from "../text/markdown/write";
import type { Block } from "../text/tree";
import { carryReasons } from "./carry-reasons";
import {
  type DraftContent,
  isSameText,
  type Reason,
  type Rendered,
  withoutBlanks,
} from "./content";
import { treeOf } from "./parsed";

export interface MergeSides<Value> {
  readonly base: Value;
  readonly ours: Value;
  readonly theirs: Value;
}

/** Something that both sides changed, each in its own way. */
export interface DraftConflict
  extends MergeSides<readonly Block[]>, Pick<MergeConflict, "both" | "cause"> {
  readonly subject: "text" | "reasons" | "title" | "dates";
  readonly address?: string;
}

export interface Merge<Value> {
  readonly conflicts: readonly DraftConflict[];
  /** Takes one choice for each conflict. */
  readonly choose: (choices: readonly MergeChoice[]) => Value;
}

function each<From, To>(sides: MergeSides<From>, pick: (side: From) => To): MergeSides<To> {
  return { base: pick(sides.base), ours: pick(sides.ours), theirs: pick(sides.theirs) };
}

function agreed<Value>(value: Value): Merge<Value> {
  return { conflicts: [], choose: () => value };
}

/** The side that changed, unless both did. */
function changedSide(
  { base, ours, theirs }: MergeSides<string>,
  isSame = (first: string, second: string) => first === second,
): string | undefined {
  if (isSame(base, theirs) || isSame(ours, theirs)) return ours;
  return isSame(base, ours) ? theirs : undefined;
}

export function mergeText(sides: MergeSides<string>): Merge<string> {
  const changed = changedSide(sides, isSameText);
  if (changed !== undefined) return agreed(changed);
  const { base, ours, theirs } = each(sides, treeOf);
  // Two texts written from nothing are rivals as wholes, and are not to be shuffled together.
  if (base.blocks.length === 0) {
    return {
      conflicts: [{ subject: "text", base: [], ours: ours.blocks, theirs: theirs.blocks }],
      choose: ([choice]) =>
        choice === "both"
          ? writeMarkdown({ blocks: [...ours.blocks, ...theirs.blocks] })
          : sides[choice],
    };
  }
  const result = mergeTrees(base, ours, theirs, { level: "word" });
  return {
    conflicts: result.conflicts.map((conflict) => ({ ...conflict, subject: "text" })),
    choose: (choices) => writeMarkdown(chooseMerge(result, choices)),
  };
}

export function preferring<Value>(choice: MergeChoice, merge: Merge<Value>): Value {
  return merge.choose(merge.conflicts.map(() => choice));
}

export function mergeLine(subject: "title" | "dates", sides: MergeSides<string>): Merge<string> {
  const changed = changedSide(sides);
  if (changed !== undefined) return agreed(changed);
  const blocks = each(sides, (text): Block[] =>
    text ? [{ type: "paragraph", runs: [{ type: "text", text }] }] : [],
  );
  return {
    conflicts: [{ subject, ...blocks }],
    choose: ([choice]) => (choice === "both" ? `${sides.ours} ${sides.theirs}` : sides[choice]),
  };
}

/** Several merges as one, their conflicts in order. */
export function together(merges: readonly Merge<string>[]): Merge<string[]> {
  return {
    conflicts: merges.flatMap(({ conflicts }) => conflicts),
    choose(choices) {
      const left = [...choices];
      return merges.map(({ conflicts, choose }) => choose(left.splice(0, conflicts.length)));
    },
  };
}

/** Several reasons for one provision are told apart by their order. */
function byPlace(reasons: readonly Reason[]): Map<string, Reason> {
  const counts = new Map<string | undefined, number>();
  return new Map(
    reasons.map((reason) => {
      counts.set(reason.provision, (counts.get(reason.provision) ?? 0) + 1);
      return [`${counts.get(reason.provision)} ${reason.provision ?? ""}`, reason];
    }),
  );
}

function mergeReasons(sides: MergeSides<readonly Reason[]>): Merge<Reason[]> {
  const placed = each(sides, byPlace);
  const all = [...new Map([...placed.ours, ...placed.theirs])];
  const { conflicts, choose } = together(
    all.map(([place, { provision }]) => {
      const merge = mergeText(each(placed, (side) => side.get(place)?.markdown ?? ""));
      const about = { subject: "reasons", address: provision } as const;
      return { ...merge, conflicts: merge.conflicts.map((one) => ({ ...one, ...about })) };
    }),
  );
  return {
    conflicts,
    choose: (choices) =>
      choose(choices).flatMap((markdown, index) => {
        const [place, reason] = all[index];
        const isBegun = placed.ours.get(place)?.markdown === "";
        return markdown || isBegun ? { ...reason, markdown } : [];
      }),
  };
}

function mergeRendered({
  base,
  ours,
  theirs,
}: MergeSides<Rendered | undefined>): Rendered | undefined {
  if (!base || !ours || !theirs) return ours ?? theirs;
  const part = (name: keyof Rendered): MergeSides<string> =>
    each({ base, ours, theirs }, (side) => side[name]);
  return {
    title: changedSide(part("title")) ?? theirs.title,
    reasons: changedSide(part("reasons")) ?? theirs.reasons,
    markdown: preferring("theirs", mergeText(part("markdown"))),
  };
}

/** Merges two edits of one save. `former` is the text that the draft would replace. */
export function mergeContent(sides: MergeSides<DraftContent>, former: string): Merge<DraftContent> {
  const { base, ours, theirs } = sides;
  const text = mergeText(each(sides, ({ markdown }) => markdown));
  const lines = together([
    text,
    mergeLine(
      "title",
      each(sides, ({ title }) => title),
    ),
    mergeLine(
      "dates",
      each(sides, (side) => withoutBlanks(side).effectiveDates.join(" ")),
    ),
  ]);
  // The three sets of reasons can be compared only once they have addresses in one text.
  const meeting = { former, markdown: preferring("ours", text) };
  const reasons = mergeReasons(
    each(sides, (side) => carryReasons(side.reasons, { former, markdown: side.markdown }, meeting)),
  );
  return {
    conflicts: [...lines.conflicts, ...reasons.conflicts],
    choose(choices) {
      const [markdown, title, dates] = lines.choose(choices);
      const chosen = reasons.choose(choices.slice(lines.conflicts.length));
      return {
        title,
        markdown,
        reasons: carryReasons(chosen, meeting, { former, markdown }),
        suppresses: ours.suppresses === base.suppresses ? theirs.suppresses : ours.suppresses,
        effectiveDates: [...new Set(dates.split(" "))].filter(Boolean),
        rendered: mergeRendered(each(sides, ({ rendered }) => rendered)),
      };
    },
  };
}
