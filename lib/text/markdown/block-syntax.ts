import type { Extension as TreeExtension, Handle } from "mdast-util-from-markdown";
import { gfmFootnoteFromMarkdown } from "mdast-util-gfm-footnote";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { mathFromMarkdown } from "mdast-util-math";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmTable } from "micromark-extension-gfm-table";
import { math } from "micromark-extension-math";
import type { Construct, Extension, State } from "micromark-util-types";
import { countMatches } from "./budget";
import { checkNesting } from "./limits";
import { startingWith, type Syntax, tokenUntil } from "./remark";

declare module "mdast" {
  interface Data {
    /** A block's text, an item's bullet or an opening fence, as it was typed. */
    source?: string;
  }
}

/** What marked Markdown adds to the blocks of the dialect. */
export interface MarkedSyntax {
  /** Tells a line that is no part of either text. `interrupts`: a paragraph would otherwise go on. */
  readonly isOwnLine: (line: string, interrupts: boolean) => boolean;
  readonly extension: (source: string) => Extension;
}

export function startsHtml(line: string, tableIsClosed: boolean, marked?: MarkedSyntax): boolean {
  if (marked && line.startsWith("<pre><code")) return true;
  return tableIsClosed && /^<table(?=[\s>]|$)/i.test(line);
}

/** How many more tables and `<pre>` a line opens than it closes. */
export function elementsOpenedBy(line: string): number {
  const opened = countMatches(line, /<(?:table|pre)(?=[\s>]|$)/gi);
  return opened - countMatches(line, /<\/(?:table|pre)(?=[\s>]|$)/gi);
}

export function lastTableEnd(text: string): number {
  return Array.from(text.matchAll(/<\/table>/gi)).at(-1)?.index ?? -1;
}

const lineEnd = -4;

const lineOfSameContainer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      if (code === null) return nok(code);
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next));
    };
  },
};

/** In place of CommonMark's HTML blocks: a table to its end tag, or a line of marked Markdown's own. */
function htmlBlock(tablesEnd: number, marked?: MarkedSyntax): Construct {
  return {
    concrete: true,
    tokenize(effects, ok, nok) {
      const tableIsClosed = this.now().offset < tablesEnd;
      let open = 0;
      const line: State = (code) =>
        code === null || code === lineEnd
          ? effects.attempt(lineOfSameContainer, line, end)(code)
          : tokenUntil(effects, "htmlFlowData", (each) => each === lineEnd, afterLine)(code);
      const afterLine: State = (code) => {
        const text = this.sliceSerialize(this.events[this.events.length - 1][1]);
        if (open === 0 && !startsHtml(text, tableIsClosed, marked))
          return marked?.isOwnLine(text, Boolean(this.interrupt)) ? end(code) : nok(code);
        open += elementsOpenedBy(text);
        return open > 0 && !this.interrupt ? line(code) : end(code);
      };
      const end: State = (code) => {
        effects.exit("htmlFlow");
        return ok(code);
      };
      effects.enter("htmlFlow");
      return line;
    },
  };
}

const containerPrefix =
  /^(?:blockQuotePrefix|listItem(?:Prefix|Indent)|gfmFootnoteDefinition(?:Label|Indent))$/;

/** Reads nothing. It refuses deep nesting as it opens, before remark slows down on it. */
const nestingGuard: Construct = {
  tokenize(_effects, _ok, nok) {
    const { line } = this.now();
    const start = this.events.findLastIndex(([, token]) => token.type === "chunkFlow") + 1;
    const prefixes = this.events
      .slice(start)
      .filter(([kind, token]) => kind === "enter" && token.start.line === line)
      .filter(([, token]) => containerPrefix.test(token.type));
    checkNesting(prefixes.length);
    return nok;
  },
};

const keepSource: Handle = function (token) {
  const node = this.stack[this.stack.length - 1];
  node.data = { ...node.data, source: this.sliceSerialize(token) };
};

const sources: TreeExtension = {
  enter: {
    paragraph(token) {
      this.enter({ type: "paragraph", children: [] }, token);
      keepSource.call(this, token);
    },
    definition(token) {
      this.enter({ type: "definition", identifier: "", url: "" }, token);
      keepSource.call(this, token);
    },
    atxHeadingText: keepSource,
    setextHeadingText: keepSource,
    tableContent: keepSource,
    listItemPrefix: keepSource,
    codeFencedFence: keepSource,
    mathFlowFence: keepSource,
  },
};

const inlineConstructs =
  "attention autolink codeText htmlText labelEnd labelStartImage labelStartLink";
const extensions: Extension[] = [
  gfmTable(),
  { document: gfmFootnote().document, flow: math().flow },
  { disable: { null: ["htmlFlow", ...inlineConstructs.split(" ")] } },
];
const treeExtensions = [
  gfmTableFromMarkdown(),
  gfmFootnoteFromMarkdown(),
  mathFromMarkdown(),
  sources,
];

/** Blocks alone, with their text left unread. A `<table>` that is never closed is text. */
export function blockSyntax(tableClosesLater: boolean, marked?: MarkedSyntax): Syntax {
  return {
    name: `blocks ${tableClosesLater} ${Boolean(marked)}`,
    extensions: (source) => {
      const html = htmlBlock(tableClosesLater ? Infinity : lastTableEnd(source), marked);
      return [
        ...extensions,
        { flow: marked ? { ...startingWith("#", html), null: html } : startingWith("<", html) },
        marked?.extension(source) ?? {},
        { document: startingWith("-+*>[<0123456789", nestingGuard) },
      ];
    },
    treeExtensions,
  };
}
