import { survives } from "../../../redline/resolve";
import type { Language } from "../../../text/language";
import type { Change } from "../../../text/tree";
import type { Publication } from "../../publication";
import type { Spelling } from "../spellings";
import type { WordNotes } from "./notes";
import { type Attributes, element } from "./xml";

export interface WrittenRelationship {
  readonly type: string;
  readonly target: string;
  readonly external?: boolean;
}

/** What one file of the package points to. */
export class Relationships {
  readonly all: WrittenRelationship[] = [];
  private readonly ids = new Map<string, string>();

  add(relationship: WrittenRelationship): string {
    const key = `${relationship.type} ${relationship.target}`;
    const id = this.ids.get(key) ?? `rId${this.all.push(relationship)}`;
    this.ids.set(key, id);
    return id;
  }
}

/** What a Word file gathers while its body is written. */
export class WordFile {
  readonly footnotes: string[] = [];
  /** By the image's address. */
  readonly media = new Map<string, { readonly path: string; readonly bytes: Uint8Array }>();
  readonly ofBody = new Relationships();
  readonly ofFootnotes = new Relationships();
  readonly formulas = { inBody: [] as Spelling[], inFootnotes: [] as Spelling[] };
  /** The cells that Word needs beyond those of the texts: one for each row that a cell reaches into. */
  addedCells = 0;
  private count = 0;

  constructor(readonly publication: Publication) {}

  /** Changes, bookmarks and drawings are numbered in one series. */
  nextId(): number {
    return ++this.count;
  }
}

export type WrittenSide = "former" | "proposed";

/** How and where a text is set. */
export interface WordSetting {
  readonly file: WordFile;
  readonly language: Language;
  readonly author: string;
  /** In twips. */
  readonly width: number;
  /** Absent inside a footnote, which cannot hold another. */
  readonly notes?: WordNotes;
  readonly inFootnote?: boolean;
  /** The Word name of each move that has both its ends in print. */
  readonly moves?: ReadonlyMap<string, string>;
  /** The change of the block, row or cell that holds what is being set. */
  readonly whole?: Change;
}

export function relationshipsOf({ file, inFootnote }: WordSetting): Relationships {
  return inFootnote ? file.ofFootnotes : file.ofBody;
}

export function isOn(side: WrittenSide, change: Change | undefined): boolean {
  return survives({ change }, side === "former" ? "reject" : "accept");
}

/** Who made a change, and when. */
export function stamp({ file, author }: WordSetting): Attributes {
  const date = file.publication.date.replace(/\.\d+/, "");
  return { "w:id": file.nextId(), "w:author": author, "w:date": date };
}

export function trackingTag(change: Change): string {
  if (change.move === undefined) return change.kind === "insert" ? "w:ins" : "w:del";
  return change.kind === "insert" ? "w:moveTo" : "w:moveFrom";
}

/** With no content, it is the mark of a paragraph or a row. */
export function tracked(change: Change | undefined, setting: WordSetting, content = ""): string {
  return change ? element(trackingTag(change), stamp(setting), content) : content;
}
