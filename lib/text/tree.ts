/**
 * The one document tree. Every reader produces it and every writer consumes it.
 *
 * It is flat, as a Word document is: a text is a list of blocks, and a block holds a list of
 * runs. Nesting is a property of a block, so that moving or re-indenting one never touches
 * its neighbours. Values are plain JSON and are never mutated.
 */
export interface Tree {
  readonly blocks: readonly Block[];
}

/** Present only in a redline. Both ends of a move carry the same `move` name. */
export interface Change {
  readonly kind: "insert" | "delete";
  readonly move?: string;
}

export type Style = "strong" | "emphasis" | "underline" | "strike" | "superscript" | "subscript";

export interface Link {
  readonly url: string;
  readonly title?: string;
}

interface Run {
  readonly styles?: readonly Style[];
  readonly link?: Link;
  readonly change?: Change;
}

export interface TextRun extends Run {
  readonly type: "text";
  readonly text: string;
}

export interface CodeRun extends Run {
  readonly type: "code";
  readonly text: string;
}

export interface MathRun extends Run {
  readonly type: "math";
  readonly latex: string;
}

export interface ImageRun extends Run {
  readonly type: "image";
  readonly url: string;
  readonly alt: string;
  readonly title?: string;
}

export interface LineBreak extends Run {
  readonly type: "lineBreak";
}

/** `name` is the sign that the author chose, and is what readers see: `6`, `*`, `†`. */
export interface FootnoteCall extends Run {
  readonly type: "footnoteCall";
  readonly name: string;
}

/** Stands for text that exists but that the source does not print. Written `[not reproduced]`. */
export interface Omission extends Run {
  readonly type: "omission";
}

/** Only in a redline, and always with a `change`: a paragraph was split or joined here. */
export interface ParagraphBreak extends Run {
  readonly type: "paragraphBreak";
}

export type Inline =
  TextRun | CodeRun | MathRun | ImageRun | LineBreak | FootnoteCall | Omission | ParagraphBreak;

/**
 * One level of nesting. `opens` is true on the first block of the item, quotation or footnote.
 * An item's `bullet` is `-`, or its number as the author wrote it (`3.`, `3)`).
 */
export type Container =
  | { readonly type: "item"; readonly bullet: string; readonly opens: boolean }
  | { readonly type: "quote"; readonly opens: boolean }
  | { readonly type: "footnote"; readonly name: string; readonly opens: boolean };

interface Placed {
  /** Outermost first. Absent at the top level. */
  readonly within?: readonly Container[];
  /** Set when the whole block is inserted, deleted or moved. */
  readonly change?: Change;
}

export interface Paragraph extends Placed {
  readonly type: "paragraph";
  readonly runs: readonly Inline[];
}

export interface Heading extends Placed {
  readonly type: "heading";
  readonly level: 1 | 2 | 3 | 4 | 5 | 6;
  readonly runs: readonly Inline[];
}

export interface Formula extends Placed {
  readonly type: "formula";
  readonly latex: string;
  /** In a redline, the formula that this one replaces. */
  readonly formerLatex?: string;
}

export interface CodeBlock extends Placed {
  readonly type: "codeBlock";
  readonly info?: string;
  /** Unstyled text runs, with line ends inside their text. Several only in a redline. */
  readonly runs: readonly TextRun[];
}

export interface Divider extends Placed {
  readonly type: "divider";
}

export interface Cell {
  readonly blocks: readonly Block[];
  readonly header?: boolean;
  readonly align?: "left" | "center" | "right";
  readonly columnSpan?: number;
  readonly rowSpan?: number;
  readonly change?: Change;
}

export interface Row {
  readonly cells: readonly Cell[];
  readonly change?: Change;
}

export interface Table extends Placed {
  readonly type: "table";
  readonly rows: readonly Row[];
}

export type Block = Paragraph | Heading | Formula | CodeBlock | Divider | Table;
