import type { Inline } from "../../text/tree";
import { lookOf, runContentKey } from "../runs";

/** The name under which a footnote call is compared. */
export type CallName = (name: string) => string;

/** What stands in the text for a formula, an image, a call or a piece of code. */
export const objectCode = 0xfffc;

function standIn(run: Inline): string {
  if (run.type === "text") return run.text;
  return run.type === "lineBreak" || run.type === "paragraphBreak"
    ? "\u2028"
    : String.fromCharCode(objectCode);
}

/** Runs read as one string, so that a word is one word whatever styles it crosses. */
export class JoinedRuns {
  readonly text: string;
  /** Where each run starts in `text`, and where the last one ends. */
  private readonly offsets = [0];
  private readonly looks: string[];
  private readonly isPlain: boolean;

  constructor(
    private readonly runs: readonly Inline[],
    private readonly callName: CallName,
  ) {
    let text = "";
    for (const run of runs) {
      text += standIn(run);
      this.offsets.push(text.length);
    }
    this.text = text;
    this.looks = runs.map(lookOf);
    this.isPlain = runs.every((run, index) => run.type === "text" && !this.looks[index]);
  }

  /** Equal for two stretches with the same content and the same look. */
  keyOf(start: number, end: number): string {
    if (this.isPlain || start === end) return this.text.slice(start, end);
    let key = "";
    let look = "";
    for (let index = this.runAt(start); this.offsets[index] < end; index++) {
      const run = this.runs[index];
      if (this.looks[index] !== look) key += `\0look ${(look = this.looks[index])}\0`;
      if (run.type === "text") key += this.textOf(index, start, end);
      else if (run.type === "footnoteCall") key += `\0call ${this.callName(run.name)}\0`;
      else key += runContentKey(run);
    }
    return key;
  }

  slice(start: number, end: number): Inline[] {
    const runs: Inline[] = [];
    if (start === end) return runs;
    for (let index = this.runAt(start); this.offsets[index] < end; index++) {
      const run = this.runs[index];
      runs.push(run.type === "text" ? { ...run, text: this.textOf(index, start, end) } : run);
    }
    return runs;
  }

  private textOf(index: number, start: number, end: number): string {
    const { offsets } = this;
    return this.text.slice(Math.max(start, offsets[index]), Math.min(end, offsets[index + 1]));
  }

  private runAt(offset: number): number {
    let low = 0;
    let high = this.runs.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.offsets[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

function endsSentence(text: string, end: number): boolean {
  return text[end - 1] === "。" || (text[end - 1] === " " && text[end - 2] === ".");
}

/** The lengths of the whole sentences with which both start and end. They need no comparing. */
export function sharedSentences(before: JoinedRuns, after: JoinedRuns): [number, number] {
  const { text: former } = before;
  const { text } = after;
  const shorter = Math.min(former.length, text.length);
  let head = 0;
  while (head < shorter && former.charCodeAt(head) === text.charCodeAt(head)) head++;
  while (head > 0 && !(endsSentence(former, head) && endsSentence(text, head))) head--;
  if (before.keyOf(0, head) !== after.keyOf(0, head)) head = 0;

  let tail = 0;
  while (
    head + tail < shorter &&
    former.charCodeAt(former.length - tail - 1) === text.charCodeAt(text.length - tail - 1)
  )
    tail++;
  while (
    tail > 0 &&
    !(endsSentence(former, former.length - tail) && endsSentence(text, text.length - tail))
  )
    tail--;
  const endsAlike =
    before.keyOf(former.length - tail, former.length) ===
    after.keyOf(text.length - tail, text.length);
  return [head, endsAlike ? tail : 0];
}
