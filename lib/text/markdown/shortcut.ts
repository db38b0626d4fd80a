import type { Level } from "../tree";
import type { MarkedSyntax } from "./block-syntax";
import { itemOf, type Leaf } from "./leaves";

const opening = /^(?:(#{1,6}) |([-+*]|\d{1,9}[.)]) {1,4})?/;
/** Words, perhaps in bold or marked, and nothing that could start a block. */
const words = /^(?:[*_]{1,3}|<(?:ins|del)>)?(?![-+*_=#>`~$<|:[ \t]|\d+[.)](?![^\s<]))[^]/;

/** A chunk that can only be one paragraph, heading or item needs no parser. */
export function plainLeafOf(chunk: string, line: number, marked?: MarkedSyntax): Leaf | undefined {
  const [sign, hashes, bullet] = opening.exec(chunk) ?? [""];
  const lines = chunk.slice(sign.length).split(/\n[ \t]*/);
  while (lines.at(-1) === "") lines.pop();
  const isPlain = (each: string): boolean => words.test(each) && !marked?.isOwnLine(each, false);
  if (lines.length === 0 || !lines.every(isPlain)) return undefined;
  const source = lines.join("\n");
  if (!hashes) return { kind: "paragraph", source, within: bullet ? [itemOf(bullet)] : [], line };
  if (lines.length > 1 || source.includes("#")) return undefined;
  return { kind: "heading", source, level: hashes.length as Level, within: [], line };
}

/** Where every line starts with a pipe, only the first two need a parser: the rest are rows. */
export function plainRowsOf(chunk: string): { head: string; rows: string[][] } | undefined {
  if (chunk[0] !== "|" || chunk.includes("\\\\|")) return undefined;
  const lines = chunk.split("\n");
  while (lines.at(-1) === "") lines.pop();
  if (!lines.every((line) => line[0] === "|" && line.trimEnd().length > 1)) return undefined;
  const rows = lines.slice(2).map((line) => line.split(/(?<!\\)\|/).slice(1));
  for (const cells of rows) if (/^[ \t]*$/.test(cells[cells.length - 1])) cells.pop();
  return { head: `${lines.slice(0, 2).join("\n")}\n`, rows };
}
