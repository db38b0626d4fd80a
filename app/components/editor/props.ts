import type { Language } from "@/lib/text/language";

export interface EditorProps {
  /** Markdown. A change from outside is applied in place, keeping the cursor and undo history. */
  readonly value: string;
  /** Called after each edit and never otherwise. Hand the text back as `value` without delay. */
  readonly onChange?: (markdown: string) => void;
  readonly language: Language;
  /** The accessible name of the text. */
  readonly label: string;
  /** The small form, for one provision, reasons or a letter. */
  readonly compact?: boolean;
  /** The field under which the Markdown is posted in a form. */
  readonly name?: string;
  /** Called with the index in the tree of the block that the cursor has entered. */
  readonly onCursor?: (blockIndex: number) => void;
  /** Each new object moves the cursor to that block. */
  readonly focusBlock?: { readonly index: number };
}
