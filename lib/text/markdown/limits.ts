import { Refusal } from "../../messages/refusal";

export const largestTextMegabytes = 2;
export const deepestNesting = 32;

export function checkSize(text: string, megabytes: number = largestTextMegabytes): void {
  const limit = megabytes * 1024 * 1024;
  // UTF-8 takes one to three bytes for each unit of a string, so most texts need no counting.
  if (text.length * 3 <= limit) return;
  if (text.length > limit || new TextEncoder().encode(text).length > limit) {
    throw new Refusal("too-large", "text.tooLarge", { megabytes });
  }
}

export function checkNesting(depth: number): void {
  if (depth > deepestNesting) {
    throw new Refusal("too-large", "text.tooDeep", { levels: deepestNesting });
  }
}
