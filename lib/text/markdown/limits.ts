import { Refusal } from "../../messages/refusal";

const largestTextMegabytes = 2;
export const deepestNesting = 32;

const megabyte = 1024 * 1024;

export function checkLength(length: number, megabytes: number = largestTextMegabytes): void {
  if (length > megabytes * megabyte) throw new Refusal("too-large", "text.tooLarge", { megabytes });
}

export function checkSize(text: string, megabytes: number = largestTextMegabytes): void {
  checkLength(text.length, megabytes);
  // UTF-8 takes one to three bytes for each unit of a string, so most texts need no counting.
  if (text.length * 3 <= megabytes * megabyte) return;
  checkLength(new TextEncoder().encode(text).length, megabytes);
}

export function checkNesting(depth: number): void {
  if (depth > deepestNesting) {
    throw new Refusal("too-large", "text.tooDeep", { levels: deepestNesting });
  }
}
