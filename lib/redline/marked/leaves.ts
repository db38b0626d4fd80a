import { list } from "micromark-core-commonmark";
import { factorySpace } from "micromark-factory-space";
import type { Construct, State } from "micromark-util-types";
import type { MarkedSyntax } from "../../text/markdown/block-syntax";
import type { ParsingBudget } from "../../text/markdown/budget";
import { readLeaves } from "../../text/markdown/chunks";
import { renumberedIndent } from "../../text/markdown/layout";
import type { Leaf } from "../../text/markdown/leaves";
import { startingWith, tokenUntil } from "../../text/markdown/remark";
import { matchAt } from "../../text/plain";
import { markedSign, readOwnLine, renumberedSign } from "./lines";

const renumbered = new RegExp(renumberedSign, "y");

/** `<del>1.</del><ins>2.</ins>` opens an item, which goes on and ends as any other. */
function renumberedItem(source: string): Construct {
  return {
    continuation: list.continuation,
    exit: list.exit,
    tokenize(effects, ok, nok) {
      if (!matchAt(renumbered, source, this.now().offset)) return nok;
      const end = renumbered.lastIndex;
      const before = this.events.at(-1)?.[1];
      const indent = before?.type === "linePrefix" ? this.sliceSerialize(before, true).length : 0;
      const size = indent + renumberedIndent;
      Object.assign(this.containerState ?? {}, { type: "listOrdered", size });
      const after: State = factorySpace(effects, ok, "listItemPrefixWhitespace", 2);
      effects.enter("listOrdered", { _container: true });
      return tokenUntil(effects, "listItemPrefix", () => this.now().offset >= end, after);
    },
  };
}

const markedSyntax: MarkedSyntax = {
  isOwnLine: (line, interrupts) => {
    const own = readOwnLine(line);
    if (!own || !interrupts) return own !== undefined;
    // In the middle of a paragraph, only capitals tell a marker from a word that was wrapped.
    return own.type === "marker" ? /^\W*[A-Z]{3}/.test(line) : own.type !== "reasons";
  },
  extension: (source) => ({ document: startingWith("<", renumberedItem(source)) }),
};

/** `<ins>- New.</ins>` means `- <ins>New.</ins>`. */
function withSignOutside(line: string): string {
  const [whole, mark, name, sign] = markedSign.exec(line) ?? [];
  if (!whole || line.indexOf(`</${name}>`) !== line.trimEnd().length - "</ins>".length) return line;
  return sign + mark + line.slice(whole.length);
}

/** Only remark can tell text from code, so a text with a sign inside its marks is read again. */
export function readMarkedLeaves(text: string, budget: ParsingBudget): Leaf[] {
  const leaves = readLeaves(text, budget, markedSyntax);
  let lines: string[] | undefined;
  for (const leaf of leaves) {
    if (leaf.kind !== "paragraph") continue;
    leaf.source.split("\n").forEach((line, index) => {
      const mended = withSignOutside(line);
      if (mended === line) return;
      lines ??= text.split("\n");
      const at = leaf.line - 1 + index;
      lines[at] = lines[at].slice(0, -line.length) + mended;
    });
  }
  return lines ? readMarkedLeaves(lines.join("\n"), budget) : leaves;
}
