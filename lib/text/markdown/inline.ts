import type { PhrasingContent } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import { Refusal } from "../../messages/refusal";
import type { Change, Inline, Link, Style } from "../tree";
import { ParsingBudget } from "./budget";
import type { LinkDefinitions } from "./definitions";
import { decodeEntities, omissionSign, styleTags } from "./escape";
import { inlineNodesOf } from "./inline-syntax";
import type { Dress } from "./normalize-runs";

export interface InlineOptions {
  readonly definitions?: LinkDefinitions;
  readonly budget?: ParsingBudget;
  /** In marked Markdown, where `<ins>` and `<del>` are changes: the line to name in a refusal. */
  readonly markedLine?: number;
  /** The kind of table around the text, which has its own way to escape code and formulas. */
  readonly table?: "pipes" | "html";
}

const tagStyles = new Map(Object.entries(styleTags).map(([style, name]) => [name, style as Style]));
const nodeStyles = { strong: "strong", emphasis: "emphasis", delete: "strike" } as const;

/** Turns remark's nodes into runs. Tags pair in the order of the text, even across emphasis. */
class RunReader {
  private readonly runs: Inline[] = [];
  private readonly marks: { readonly tag: string; readonly change: Change }[] = [];
  /** The places in `runs` of the tags that are still open. They are text until they are closed. */
  private readonly openTags = new Map<Style, number[]>();
  private readonly pairedTags = new Map<number, readonly [Style, 1 | -1]>();

  constructor(private readonly options: InlineOptions) {}

  read(nodes: readonly PhrasingContent[]): Inline[] {
    for (const node of nodes) this.readNode(node, {});
    if (this.marks.length > 0) this.refuseMark(this.marks[0].tag);
    if (this.pairedTags.size === 0) return this.runs;
    const depths = new Map<Style, number>();
    return this.runs.flatMap((run, at) => {
      const [style, step = 0] = this.pairedTags.get(at) ?? [];
      if (style) depths.set(style, (depths.get(style) ?? 0) + step);
      const styles = [...depths.keys()].filter((each) => depths.get(each));
      return style ? [] : { ...run, styles: styles.concat(run.styles ?? []) };
    });
  }

  private add(run: Inline, dress: Dress): void {
    const change = this.marks.at(-1)?.change;
    this.runs.push({ ...run, ...dress, ...(change && { change }) });
  }

  private targetOf(node: { url: string; title?: string | null } | { identifier: string }): Link {
    if ("url" in node) return { url: node.url, title: node.title ?? undefined };
    return this.options.definitions?.use(node.identifier) ?? { url: "" };
  }

  private readNode(node: PhrasingContent, dress: Dress): void {
    const { table } = this.options;
    const verbatim = (text: string): string => (table === "html" ? decodeEntities(text) : text);
    switch (node.type) {
      case "text":
        return this.add({ type: "text", text: node.value }, dress);
      case "html":
        return this.readSign(node.value, dress);
      case "break":
        return this.add({ type: "lineBreak" }, dress);
      case "inlineMath":
        return this.add({ type: "math", latex: verbatim(node.value) }, dress);
      case "inlineCode": {
        const text = table === "pipes" ? node.value.replaceAll("\\|", "|") : verbatim(node.value);
        return this.add({ type: "code", text }, dress);
      }
      case "image":
      case "imageReference":
        return this.add({ type: "image", ...this.targetOf(node), alt: node.alt ?? "" }, dress);
      case "link":
      case "linkReference": {
        const link = this.targetOf(node);
        // A link with no words would vanish, so it shows its address.
        if (node.children.length === 0) this.add({ type: "text", text: link.url, link }, dress);
        return node.children.forEach((child) => this.readNode(child, { ...dress, link }));
      }
      case "strong":
      case "emphasis":
      case "delete": {
        const styles = [...new Set(dress.styles).add(nodeStyles[node.type])];
        for (const child of node.children) this.readNode(child, { ...dress, styles });
      }
    }
  }

  private readSign(sign: string, dress: Dress): void {
    if (sign[0] === "¶" && this.marks.length > 0)
      return this.add({ type: "paragraphBreak" }, dress);
    if (sign[0] === "¶" || sign[0] === "!") {
      this.add({ type: "text", text: sign[0] }, dress);
      return this.readSign(sign.slice(1), dress);
    }
    if (sign === omissionSign) return this.add({ type: "omission" }, dress);
    if (sign[1] === "^")
      return this.add({ type: "footnoteCall", name: decodeString(sign.slice(2, -1)) }, dress);
    const name = /\w+/.exec(sign)?.[0].toLowerCase() ?? "";
    if (name === "br") return this.add({ type: "lineBreak" }, dress);
    if ((name === "ins" || name === "del") && this.options.markedLine !== undefined)
      return this.readMark(sign, name === "ins" ? "insert" : "delete");
    const style = tagStyles.get(name);
    if (style) this.pairTag(style, sign[1] === "/");
    this.add({ type: "text", text: sign }, dress);
  }

  private pairTag(style: Style, closes: boolean): void {
    const open = this.openTags.get(style) ?? [];
    this.openTags.set(style, open);
    const opener = closes ? open.pop() : undefined;
    if (!closes) open.push(this.runs.length);
    if (opener !== undefined)
      this.pairedTags.set(opener, [style, 1]).set(this.runs.length, [style, -1]);
  }

  private readMark(tag: string, kind: Change["kind"]): void {
    if (tag[1] === "/") {
      const opener = this.marks.pop();
      if (opener?.change.kind !== kind) this.refuseMark(opener?.tag ?? tag);
    } else {
      const move = decodeEntities(/(["'])(.*)\1/s.exec(tag)?.[2] ?? "");
      this.marks.push({ tag, change: { kind, ...(move && { move }) } });
    }
  }

  private refuseMark(mark: string): never {
    const line = this.options.markedLine ?? 0;
    throw new Refusal("invalid", "text.unbalancedMark", { mark, line });
  }
}

/** The runs of a paragraph's source, not yet normal. */
export function parseInline(source: string, options: InlineOptions): Inline[] {
  if (!/[\\`$*_~<&[\n]/.test(source)) return [{ type: "text", text: source }];
  const labels = options.definitions?.labelsIn(source) ?? [];
  const nodes = inlineNodesOf(source, labels, options.budget ?? new ParsingBudget());
  return new RunReader(options).read(nodes);
}
