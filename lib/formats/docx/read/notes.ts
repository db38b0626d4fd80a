import { numeral } from "./numerals";
import type { Part, WordPackage } from "./package";
import { child, descendants, type Element, named, numberOf, valueOf } from "./xml";

export type NoteKind = "footnote" | "endnote";

export interface CalledNote {
  /** Unique in the file: the sign, with `-2` or `-3` after it where a sign is used again. */
  readonly name: string;
  readonly sign: string;
  readonly isTyped: boolean;
  readonly content?: { readonly element: Element; readonly part: Part };
}

interface Series {
  readonly part: Part | undefined;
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
    next: settings.map((each) => numberOf(each, "w:numStart")).find(Boolean) ?? 1,
  };
}

/** Gives footnotes and endnotes their signs, in the order of their calls. */
export class Notes {
  readonly called: CalledNote[] = [];
  private readonly series = new Map<NoteKind, Series>();
  private readonly byId = new Map<string, CalledNote>();
  private readonly bySign = new Map<string, CalledNote[]>();
  private readonly names = new Set<string>();

  constructor(private readonly file: WordPackage) {}

  /** `ownSign` is one that the author typed in place of a number. */
  call(kind: NoteKind, id: string, ownSign?: string): CalledNote {
    const known = this.byId.get(`${kind} ${id}`);
    if (known) return known;
    const { part, byId } = this.seriesOf(kind);
    const sign = ownSign || this.nextSign(kind);
    const namesakes = this.bySign.get(sign) ?? [];
    let name = sign;
    for (let count = namesakes.length; this.names.has(name);) name = `${sign}-${++count}`;
    const element = byId.get(id);
    const note = {
      name,
      sign,
      isTyped: Boolean(ownSign),
      content: element && part && { element, part },
    };
    namesakes.push(note);
    this.bySign.set(sign, namesakes);
    this.names.add(name);
    this.byId.set(`${kind} ${id}`, note);
    this.called.push(note);
    return note;
  }

  nextSign(kind: NoteKind): string {
    const series = this.seriesOf(kind);
    return numeral(series.next++, series.format) || "*";
  }

  /** The note that a cross-reference showing this sign means. */
  withSign(sign: string): CalledNote | undefined {
    return this.bySign.get(sign)?.at(-1);
  }

  private seriesOf(kind: NoteKind): Series {
    const series = this.series.get(kind) ?? seriesOf(this.file, kind);
    this.series.set(kind, series);
    return series;
  }
}
