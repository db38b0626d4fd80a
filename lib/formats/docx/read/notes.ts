import type { Style } from "../../../text/tree";
import { numeral } from "./numerals";
import type { PackagePart, WordPackage } from "./package";
import { child, descendants, type Element, named, numberAttribute, valueOf } from "./xml";

export type NoteKind = "footnote" | "endnote";

export const longestSign = 20;
export const typedSign = new RegExp(`^\\S{1,${longestSign}}$`);
export const isNoteCall = named("w:footnoteReference", "w:endnoteReference");

export function noteKindOf({ name }: Element): NoteKind {
  return name === "w:footnoteReference" ? "footnote" : "endnote";
}

export function hasOwnSign({ attributes }: Element): boolean {
  return /^(?:1|true|on)$/.test(attributes.get("customMarkFollows") ?? "");
}

/** A call is raised whatever its styles. */
export function unraised(styles: readonly Style[]): Style[] {
  return styles.filter((style) => style !== "superscript" && style !== "subscript");
}

export interface CalledNote {
  /** Unique in the file: the sign, with `-2` or `-3` after it where a sign is used again. */
  readonly name: string;
  readonly sign: string;
  readonly isTyped: boolean;
  readonly content?: { readonly element: Element; readonly part: PackagePart };
}

interface Series {
  readonly part: PackagePart | undefined;
  readonly byId: Map<string, Element>;
  readonly format: string;
  next: number;
}

function seriesOf(file: WordPackage, kind: NoteKind): Series {
  const part = file.partOfType(`${kind}s`);
  const notes = part?.root.children ?? [];
  const sections = descendants(file.main.root, named("w:sectPr"));
  const settings = [...sections, file.partOfType("settings")?.root].map((owner) =>
    child(owner, `w:${kind}Pr`),
  );
  const format = settings.map((each) => valueOf(each, "w:numFmt")).find(Boolean);
  return {
    part,
    byId: new Map(notes.map((note) => [note.attributes.get("id") ?? "", note])),
    format: format ?? (kind === "footnote" ? "decimal" : "lowerRoman"),
    next: settings.map((each) => numberAttribute(each, "w:numStart")).find(Boolean) ?? 1,
  };
}

/** Gives footnotes and endnotes their signs, in the order of their calls. */
export class NoteSigns {
  readonly called: CalledNote[] = [];
  private readonly series = new Map<NoteKind, Series>();
  private readonly byId = new Map<string, CalledNote>();
  private readonly bySign = new Map<string, CalledNote>();
  private readonly counts = new Map<string, number>();
  /** By name, for the notes that stand in the body too. */
  readonly signs = new Map<string, string>();

  constructor(private readonly file: WordPackage) {}

  /** `ownSign` is one that the author typed in place of a number. */
  call(kind: NoteKind, id: string, ownSign?: string): CalledNote {
    const known = this.byId.get(`${kind} ${id}`);
    if (known) return known;
    const { part, byId } = this.seriesOf(kind);
    const sign = ownSign || this.nextSign(kind);
    const name = this.nameFor(sign);
    const element = byId.get(id);
    const note = {
      name,
      sign,
      isTyped: Boolean(ownSign),
      content: element && part && { element, part },
    };
    this.bySign.set(sign, note);
    this.byId.set(`${kind} ${id}`, note);
    this.called.push(note);
    return note;
  }

  /** Names one more note. */
  nameFor(sign: string): string {
    let name = sign;
    for (let count = this.countOf(sign); this.signs.has(name);) name = `${sign}-${++count}`;
    this.counts.set(sign, this.countOf(sign) + 1);
    this.signs.set(name, sign);
    return name;
  }

  countOf(sign: string): number {
    return this.counts.get(sign) ?? 0;
  }

  nextSign(kind: NoteKind): string {
    const series = this.seriesOf(kind);
    return numeral(series.next++, series.format) || "*";
  }

  /** The note that a cross-reference showing this sign means. */
  withSign(sign: string): CalledNote | undefined {
    return this.bySign.get(sign);
  }

  private seriesOf(kind: NoteKind): Series {
    const series = this.series.get(kind) ?? seriesOf(this.file, kind);
    this.series.set(kind, series);
    return series;
  }
}
