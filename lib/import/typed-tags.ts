import { runText } from "../text/plain";
import { trimmed } from "../text/runs";
import type { Block, Inline } from "../text/tree";
import { mapRuns } from "../text/walk";
import { inLatinSigns } from "./numbers";

/** What `(MOD RRB21/479)` says of the provision that it follows. */
export interface TypedTag {
  readonly marker: "ADD" | "MOD" | "SUP";
  /** As a version's history has it: `RRB21/479`. */
  readonly reference: string;
  /** That of the Board's meeting. */
  readonly year: number;
  /** The number of the circular of series CR that announced the change. */
  readonly circular?: number;
}

const gap = "[\\s\\p{Cf}]*";
const tag = new RegExp(
  `${gap}\\(${gap}(ADD|MOD|SUP)${gap}[-–]?${gap}RRB${gap}(\\d\\d)(-\\d)?(?:${gap}/${gap}(\\d{1,4}))?${gap}\\)\\p{Cf}*`,
  "gu",
);
/** The Board first met in 1995. */
const firstYear = 95;

function tagOf([, marker, year, session = "", circular]: RegExpMatchArray): TypedTag {
  return {
    marker: marker as TypedTag["marker"],
    reference: `RRB${year}${session}${circular ? `/${circular}` : ""}`,
    year: Number(year) + (Number(year) < firstYear ? 2000 : 1900),
    ...(circular && { circular: Number(circular) }),
  };
}

/** A tag may lie across runs, as when only part of it is small or bold. */
function cutTags(runs: readonly Inline[], found: TypedTag[]): readonly Inline[] {
  const texts = runs.map((run) => (run.type === "text" ? runText(run) : "\ufffc"));
  const whole = texts.join("");
  const matches = whole.includes("RRB") ? [...inLatinSigns(whole).matchAll(tag)] : [];
  if (matches.length === 0) return runs;
  found.push(...matches.map(tagOf));
  const isCut = new Array<boolean>(whole.length).fill(false);
  for (const { index, 0: typed } of matches) {
    // The space before a tag stays where a word follows it directly.
    const joins = /^[\p{L}\d]/u.test(whole.slice(index + typed.length)) && /^\s/.test(typed);
    isCut.fill(true, index + Number(joins), index + typed.length);
  }
  let at = 0;
  const kept = runs.flatMap((run, place): Inline[] => {
    const text = texts[place].replace(/[^]/g, (sign) => (isCut[at++] ? "" : sign));
    return run.type !== "text" ? [run] : text ? [{ ...run, text }] : [];
  });
  return trimmed(kept);
}

/** A block less its tags. There is no block where it held nothing else. */
export function withoutTypedTags(block: Block): { block?: Block; tags: TypedTag[] } {
  const tags: TypedTag[] = [];
  const cut = mapRuns(block, (runs) => cutTags(runs, tags));
  if (tags.length === 0) return { block, tags };
  const isEmptied = "runs" in cut && cut.runs.length === 0 && !cut.within?.at(-1)?.opens;
  return isEmptied ? { tags } : { block: cut, tags };
}
