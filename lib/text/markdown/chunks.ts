import { matchAt } from "../plain";
import {
  blockSyntax,
  elementsOpenedBy,
  lastTableEnd,
  type MarkedSyntax,
  startsHtml,
} from "./block-syntax";
import { countMatches, ParsingBudget } from "./budget";
import { type Leaf, leavesOfNodes } from "./leaves";
import { parseWithRemark } from "./remark";
import { plainLeafOf, plainRowsOf } from "./shortcut";

/** Before a line at the margin that follows a blank one, or that opens an item or a footnote. */
const cut = /\n[ \t]*\n(?=[^ \t\n])|(\n)(?=(?:[-+*]|\d{1,9}[.)]|\[\^\w{1,9}\]:)[ \n])/g;
const fence = / {0,3}(`{3,}(?=[^`\n]*\n)|~{3,}|\${2,}(?=[^$\n]*\n))/y;
const line = /([ \t]*)([^\n]*)\n/y;
/** remark goes over the whole chunk again at each item and underline, and at each lazy line. */
const searching =
  /^[ \t>]*(?:(?:[-+*]|\d+[.)])[ \t\n]|[-=]+[ \t]*$|<del>[-\d]|\[\^)|^[ \t>]*\n[ \t]*>/gm;

function searchesIn(chunk: string): number {
  return 5 * countMatches(chunk, searching) + countMatches(chunk, /\n/g) / 10;
}

/** Cuts a text into chunks that read the same alone, so that remark sees only the few that need it. */
class ChunkReader {
  readonly leaves: Leaf[] = [];
  private readonly tablesEnd: number;
  private at = 0;
  private line = 1;

  constructor(
    private readonly text: string,
    private readonly budget: ParsingBudget,
    private readonly marked?: MarkedSyntax,
  ) {
    this.tablesEnd = lastTableEnd(text);
    while (this.at < text.length) if (!this.readEnclosed()) this.readToCut();
  }

  private take(leaves: readonly Leaf[], end: number): true {
    for (const leaf of leaves) this.leaves.push(leaf);
    for (; this.at < end; this.line++) this.at = this.text.indexOf("\n", this.at) + 1;
    return true;
  }

  /** The leaves, and where they end: a fence or an HTML table that is still open is left unread. */
  private parse(chunk: string): { leaves: Leaf[]; end: number } {
    const end = this.at + chunk.length;
    const { children } = parseWithRemark(chunk, blockSyntax(this.tablesEnd >= end, this.marked));
    const last = children.at(-1);
    const { start, end: reach } = last?.position ?? {};
    const isOpen =
      /^(?:code|math|html)$/.test(last?.type ?? "") && reach?.offset === chunk.length + 1;
    const before = isOpen && start?.offset ? start.offset - start.column : 0;
    const leaves = leavesOfNodes(
      before ? children.slice(0, -1) : children,
      this.line - 2,
      this.marked,
    );
    return { leaves, end: before ? this.at + before : end };
  }

  /** A fence or an HTML table reaches to its own end, over any blank lines. */
  private readEnclosed(): boolean {
    const { text, at } = this;
    const sign = matchAt(fence, text, at)?.[1];
    if (sign) {
      const closing = new RegExp(`\\n {0,3}[${sign[0]}]{${sign.length},}[ \\t]*\\n|$`, "g");
      matchAt(closing, text, at);
      return this.take(this.parse(text.slice(at, closing.lastIndex)).leaves, closing.lastIndex);
    }
    const [, indent = "", first = ""] = matchAt(line, text, at) ?? [];
    if (!/^ {0,3}$/.test(indent) || !startsHtml(first, at < this.tablesEnd, this.marked))
      return false;
    let end = line.lastIndex;
    for (let open = elementsOpenedBy(first); open > 0 && end < text.length; end = line.lastIndex)
      open += elementsOpenedBy(matchAt(line, text, end)?.[2] ?? "");
    const source = text.slice(at + indent.length, end - 1);
    return this.take([{ kind: "html", source, within: [], line: this.line }], end);
  }

  private readChunk(chunk: string): { leaves: Leaf[]; end: number } {
    const end = this.at + chunk.length;
    const plain = plainLeafOf(chunk, this.line, this.marked);
    if (plain) return { leaves: [plain], end };
    const { head, rows = [] } = plainRowsOf(chunk) ?? {};
    if (head) this.budget.spend(head, searchesIn);
    const table = head ? this.parse(head).leaves[0] : undefined;
    if (table?.kind === "pipes")
      return { leaves: [{ ...table, rows: table.rows.concat(rows) }], end };
    this.budget.spend(chunk, searchesIn);
    return this.parse(chunk);
  }

  /** With no blank line, a cut is safe only below a container. Each new try doubles the chunk. */
  private readToCut(): true {
    for (let from = this.at; ;) {
      const match = matchAt(cut, this.text, from);
      const limit = match ? cut.lastIndex : this.text.length;
      const { leaves, end } = this.readChunk(this.text.slice(this.at, limit));
      if (!match?.[1] || end < limit || leaves.at(-1)?.within.length) return this.take(leaves, end);
      from = 2 * limit - this.at;
    }
  }
}

/** The blocks of a text, with their words still unread. */
export function readLeaves(
  text: string,
  budget = new ParsingBudget(),
  marked?: MarkedSyntax,
): Leaf[] {
  const source = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  return new ChunkReader(source.endsWith("\n") ? source : `${source}\n`, budget, marked).leaves;
}
