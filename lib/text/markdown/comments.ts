import { excerpt } from "../plain";
import { countMatches } from "./budget";

const fenced = /^[ \t>]*(?<fence>`{3,}(?!.*`)|~{3,})[^]*?(?:^[ \t>]*\k<fence>|(?![^]))/.source;
const code = /(?<!`)(?<ticks>`{1,4})(?!`).*?(?<!`)\k<ticks>(?!`)/.source;
/** One that is never closed hides the rest of the file. */
const comment = /<!--(?<text>[^]*?)(?:-->|(?![^]))/.source;
const codeOrComment = new RegExp(String.raw`\\.|${fenced}|${code}|${comment}`, "gm");
/** What the product itself writes: the facts of a change, and the line that opens an export. */
const own = /^ (?:\{".*\}|rop: .*) $/;

/** The HTML comments of a file, which its author does not see in a viewer. Lines count from 1. */
export function htmlCommentsIn(markdown: string): { line: number; text: string }[] {
  if (!markdown.includes("<!--")) return [];
  let [line, counted] = [1, 0];
  return [...markdown.matchAll(codeOrComment)].flatMap(({ groups, index }) => {
    if (groups?.text === undefined || own.test(groups.text)) return [];
    line += countMatches(markdown.slice(counted, index), /\r\n?|\n/g);
    counted = index;
    return { line, text: excerpt(groups.text) };
  });
}
