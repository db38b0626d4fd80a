import type { Note } from "../../../messages/translator";
import type { Block } from "../../../text/tree";
import type { Quotations } from "./comments";
import type { OpenFields } from "./fields";
import type { NoteSigns } from "./notes";
import type { ListCounter } from "./numbering";
import type { PackagePart } from "./package";
import type { Loss, Pictures } from "./pictures";
import type { ReadSide } from "./revisions";
import type { Styles } from "./styles";
import type { Element } from "./xml";

/** Something that points at a place in the text, and is given the block in which it ends up. */
export type Anchor =
  | { readonly type: "comment"; readonly id: string }
  | { readonly type: "bookmark"; readonly name: string }
  | { readonly type: "typedCall"; readonly sign: string }
  | { readonly type: "warning"; readonly note: Note; readonly cause: Element };

/** A block, with what the tree has no room for. */
export interface Laid {
  readonly block: Block;
  readonly anchors: Anchor[];
  /** The name of its paragraph style, in small letters and without spaces or underscores. */
  readonly style: string;
  readonly isBoxed?: boolean;
  /** Blocks of the two sides that have the same number come from the same stretch of the file. */
  readonly stretch: number;
  /** Whether it is from one of Word's own footnotes or endnotes, and not from the body. */
  readonly isAtFoot?: boolean;
}

/** The reading of one side of one flow of text: the body, a footnote or a comment. */
export interface Story {
  readonly side: ReadSide;
  readonly part: PackagePart;
  readonly styles: Styles;
  readonly numbering: ListCounter;
  readonly notes: NoteSigns;
  readonly pictures: Pictures;
  readonly quotations: Quotations;
  readonly fields: OpenFields;
  /** How many tables and text boxes are around the blocks being read. */
  readonly depth: number;
  readonly placeholder: (loss: Loss, words: string) => string;
}
