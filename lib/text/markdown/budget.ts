import { Refusal } from "../../messages/refusal";

export function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  for (pattern.lastIndex = 0; pattern.test(text);) count++;
  return count;
}

const signs = /[\n|\\`$<&![\]]|[*_~]+/g;

export function countSigns(text: string): number {
  return countMatches(text, signs);
}

/** A passage this short costs remark little, whatever is in it. */
const shortPassage = 500;
/** About two seconds. No text of the corpus takes a hundredth of it. */
const mostSteps = 4e9;

/**
 * Within one paragraph, list or table, remark's time grows with the square of the number of signs.
 * This adds up that part for one text, by counts and never by a clock, and refuses before it is spent.
 */
export class ParsingBudget {
  private steps = 0;

  /** `searches` counts the times that remark may go back over all the signs of the passage. */
  spend(passage: string, searches: (passage: string) => number): void {
    if (passage.length < shortPassage) return;
    const size = countSigns(passage) + passage.length / 100;
    this.steps += size * (size + 100 * searches(passage));
    if (this.steps <= mostSteps) return;
    const start = passage.trim().slice(0, 40).replace(/\s+/g, " ");
    throw new Refusal("too-large", "text.tooIntricate", { start });
  }
}
