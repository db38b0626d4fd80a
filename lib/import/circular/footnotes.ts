import { isBlank, runText } from "../../text/plain";
import { hasStyle, trimmed, withoutStyle } from "../../text/runs";
import type { Inline } from "../../text/tree";
import { mapRuns, runLists } from "../../text/walk";
import { annexCue, markerCue } from "../cues";
import { firstRuns, type Footnote, type Piece, pieceNumber, pieceOf } from "./pieces";
import { blocksOn } from "./sides";
import type { Warn } from "./warnings";

/** A sign in the text that may turn out to call a footnote. */
interface Call {
  readonly run: Inline;
  readonly place: number;
  /** Written `[^1]`, and so certainly a call. */
  readonly typed: boolean;
  /** Looks like an exponent or a multiplication, so it counts only when there is no other. */
  readonly doubtful: boolean;
  readonly inTable: boolean;
  readonly section: number;
  readonly annex: number;
}

const symbols = /((?<!\*)\*{1,3}(?!\*)|[†‡]{1,2}|[⁰¹²³⁴-⁹]{1,3})/;
const onlySymbol = new RegExp(`^${symbols.source}$`);

function withSignsApart(runs: readonly Inline[]): Inline[] {
  return runs.flatMap((run): Inline[] =>
    run.type === "text"
      ? run.text.split(symbols).flatMap((text) => (text ? { ...run, text } : []))
      : [run],
  );
}

function signOf(run: Inline | undefined): string | undefined {
  if (run?.type === "footnoteCall") return run.name;
  if (run?.type !== "text") return undefined;
  if (onlySymbol.test(run.text)) return run.text.normalize("NFKC");
  return hasStyle(run, "superscript")
    ? /^ ?\(?(\d{1,3}[a-z]{0,3}|[a-z])\)? ?$/.exec(run.text)?.[1]
    : undefined;
}

/** The footnote that a piece is, whether typed as one or printed at the end of a page. */
function footnoteOf(piece: Piece): Footnote | undefined {
  const { line, blocks, defines } = piece;
  if (defines) return { name: defines, line, blocks };
  const [sign, ...rest] = firstRuns(piece);
  const name = sign?.type === "text" ? signOf(sign) : undefined;
  if (!name || blocks[0].type !== "paragraph" || blocks[0].within || rest.every(isBlank))
    return undefined;
  const isUnclosedEmphasis =
    name.includes("*") &&
    !hasStyle(sign, "superscript") &&
    !piece.afterBreak &&
    /^\S/.test(runText(rest[0]));
  if (isUnclosedEmphasis) return undefined;
  return { name, line, blocks: [{ type: "paragraph", runs: trimmed(rest) }, ...blocks.slice(1)] };
}

class Linker {
  readonly callees = new Map<Inline, Footnote>();
  /** By the place of the piece that calls them or, failing a call, that they follow. */
  readonly notes = new Map<number, Set<Footnote>>();
  private readonly waiting = new Map<string, Call[]>();
  private readonly typed = new Map<string, Footnote>();
  private section = 0;
  private annex = 0;
  private sectionOfTable = -1;

  listen(piece: Piece, place: number, isCaption: boolean): void {
    if (annexCue(piece.text)?.title === "") this.annex++;
    if (pieceNumber(piece) || markerCue(piece.text) || annexCue(piece.text)) this.section++;
    for (const block of piece.blocks) {
      if (block.type === "table") this.sectionOfTable = this.section;
      for (const runs of runLists(block)) {
        runs.forEach((run, at) => {
          const sign = signOf(run);
          if (!sign) return;
          const before = at > 0 ? runText(runs[at - 1]).slice(-4) : "";
          const typed = run.type === "footnoteCall";
          const doubtful =
            !typed &&
            (sign.includes("*") ? /(?:^|\s)$/ : /(?:^|\P{L})(?:[kc]?m|\p{L}|10)$/u).test(before);
          const { section, annex } = this;
          if (!this.waiting.has(sign)) this.waiting.set(sign, []);
          const inTable = isCaption || block.type === "table";
          this.waiting.get(sign)!.push({ run, place, typed, doubtful, inTable, section, annex });
        });
      }
    }
  }

  /** False for a table's own note, which stays under its table. */
  link(note: Footnote, piece: Piece, lastPlace: number): boolean {
    const all = this.waiting.get(note.name) ?? [];
    this.waiting.delete(note.name);
    const last = all.at(-1);
    const underTable = last
      ? last.inTable && !last.typed && last.section === this.section
      : this.sectionOfTable === this.section;
    if (underTable && !piece.defines) {
      const elsewhere = all.findLast((call) => !call.inTable && !call.doubtful);
      if (elsewhere) this.waiting.set(note.name, [elsewhere]);
      return false;
    }
    if (piece.defines) this.typed.set(note.name, note);
    const typed = all.filter((call) => call.typed);
    const likely = all.filter((call) => !call.doubtful && call.annex === last?.annex);
    const calls = [typed, likely].find((some) => some.length > 0) ?? all.slice(-1);
    for (const call of calls) this.connect(call, note);
    if (calls.length === 0) this.attach(lastPlace, note);
    return true;
  }

  /** A typed footnote may be called again after its text. */
  finish(): void {
    for (const [name, calls] of this.waiting) {
      const note = this.typed.get(name);
      if (note) calls.filter((call) => call.typed).forEach((call) => this.connect(call, note));
    }
  }

  private connect(call: Call, note: Footnote): void {
    this.callees.set(call.run, note);
    this.attach(call.place, note);
  }

  private attach(place: number, note: Footnote): void {
    this.notes.set(place, (this.notes.get(place) ?? new Set<Footnote>()).add(note));
  }
}

/** Takes footnotes out of the flow that they interrupt, and hands each to the piece that calls it. */
export function linkFootnotes(pieces: readonly Piece[]): Piece[] {
  const linker = new Linker();
  const flow: Piece[] = [];
  let afterNote = false;
  pieces.forEach((whole, place) => {
    const piece = { ...whole, blocks: whole.blocks.map((block) => mapRuns(block, withSignsApart)) };
    const note = flow.length > 0 ? footnoteOf(piece) : undefined;
    const afterBreak = piece.afterBreak || afterNote;
    afterNote = note !== undefined && linker.link(note, piece, flow.length - 1);
    if (afterNote) return;
    const isCaption = pieces[place + 1]?.blocks[0].type === "table" && !/[.:]$/.test(piece.text);
    if (!note) linker.listen(piece, flow.length, isCaption);
    flow.push({ ...piece, afterBreak });
  });
  linker.finish();

  const asCall = (run: Inline): Inline => {
    const name = linker.callees.get(run)?.name;
    const { styles, change } = withoutStyle(run, "superscript");
    return name ? { type: "footnoteCall", name, styles, change } : run;
  };
  return flow.map((piece, place) => {
    const notes = linker.notes.get(place);
    if (!notes) return piece;
    const blocks = piece.blocks.map((block) => mapRuns(block, (runs) => runs.map(asCall)));
    return { ...piece, ...pieceOf(piece.line, blocks, [...notes]) };
  });
}

/** One is deleted whole and the other inserted, so they can share a sign. */
function neverMeet(...notes: readonly Footnote[]): boolean {
  return (["former", "proposed"] as const).every((side) =>
    notes.some(({ blocks }) => blocksOn(blocks, side).length === 0),
  );
}

/** Signs start again on each page, while a text needs a name for each of its footnotes. */
export function withDistinctNotes(pieces: readonly Piece[], warn: Warn): Piece[] {
  const counts = new Map<string, number>();
  const firsts = new Map<string, Footnote>();
  const renamed = new Map<Footnote, Footnote>();
  const distinct = (note: Footnote): Footnote => {
    if (!renamed.has(note)) {
      const first = firsts.get(note.name);
      const replaces = first !== undefined && neverMeet(first, note);
      const count = replaces ? 1 : (counts.get(note.name) ?? 0) + 1;
      if (replaces) firsts.delete(note.name);
      else counts.set(note.name, count);
      if (count === 1 && !replaces) firsts.set(note.name, note);
      const name = count > 1 ? `${note.name}-${count}` : note.name;
      if (count > 1) warn(note.line, "noteRenamed", { sign: note.name, name });
      renamed.set(note, { ...note, name });
    }
    return renamed.get(note)!;
  };
  return pieces.map((piece) => {
    if (piece.notes.length === 0) return piece;
    const names = new Map(piece.notes.map((note) => [note.name, distinct(note).name]));
    const rename = (run: Inline): Inline =>
      run.type === "footnoteCall" ? { ...run, name: names.get(run.name) ?? run.name } : run;
    const blocks = piece.blocks.map((block) => mapRuns(block, (runs) => runs.map(rename)));
    return { ...piece, blocks, notes: piece.notes.map(distinct) };
  });
}

export function notesOf(pieces: readonly Piece[]): Footnote[] {
  return [...new Set(pieces.flatMap((piece) => piece.notes))];
}
