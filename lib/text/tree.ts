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
  /**
   * In a redline, the sign that a renumbered footnote had. That is no change, so the entry may be
   * NOC, but both laws need it: a format must carry it, and must not fold it away.
   */
  readonly formerName?: string;
}

/** Stands for text that exists but that the source does not print. Written `[not reproduced]`. */
export interface Omission extends Run {
  readonly type: "omission";
}

/** Only in a redline, and always with a `change`: a paragraph was split or joined here. */
export interface ParagraphBreak extends Run {
  readonly type: "paragraphBreak";
  /**
   * The containers of the paragraph that starts here, empty for the top level. Absent where it
   * stays in those of the paragraph before it, in the text that has the break, and opens none.
   */
  readonly within?: readonly Container[];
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
  /**
   * In a redline, the containers that the block had, where they differ: another bullet, number,
   * depth or footnote sign. Empty for the top level. Like `formerName`, it can be on a NOC entry.
   */
  readonly formerWithin?: readonly Container[];
  /**
   * Set when the whole block is inserted, deleted or moved. Its runs then have no `change`, except
   * where a move arrives: that end shows the edits, and the other holds the old block as it was.
   */
  readonly change?: Change;
}

export type Level = 1 | 2 | 3 | 4 | 5 | 6;

export interface Paragraph extends Placed {
  readonly type: "paragraph";
  /** In a redline, the level of the heading that this paragraph was. */
  readonly formerLevel?: Level | 0;
  readonly runs: readonly Inline[];
}

export interface Heading extends Placed {
  readonly type: "heading";
  readonly level: Level;
  /** In a redline, the level that it had, where that differs: 0 if it was a paragraph. */
  readonly formerLevel?: Level | 0;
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

export interface CellShape {
  readonly header?: boolean;
  readonly align?: "left" | "center" | "right";
  readonly columnSpan?: number;
  readonly rowSpan?: number;
}

export interface Cell extends CellShape {
  readonly blocks: readonly Block[];
  /** In a redline, the whole shape that the cell had, where it differs. */
  readonly formerShape?: CellShape;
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
