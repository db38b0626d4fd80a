import { z } from "zod";
import type { RulebookVersion } from "../../formats/rulebook-folder";
import {
  joinPieces,
  type ProvisionTag,
  provisionTags,
  type RulebookPiece,
} from "../../import/rulebook/split";
import type { SplitRulebook } from "../../import/rulebook-file";
import { checkAll, Refusal } from "../../messages/refusal";
import { type BookEntry, entryKey } from "../../text/book-order";
import { placeInBook } from "../../text/book-place";
import type { Language } from "../../text/language";
import { checkSize } from "../../text/markdown/limits";
import { writeMarkdown } from "../../text/markdown/write";
import { checkRuleId } from "../../text/rule-id";
import { checkInput, dateInput, languageInput, textInput } from "../input";

export const pieceActions = ["rule", "join", "keep", "drop"] as const;

const choice = z.object({
  action: z.enum(pieceActions),
  id: textInput(200),
  title: textInput(1000),
});

const choicesInput = z.object({
  date: dateInput.optional(),
  language: languageInput.optional(),
  /** One for each piece. Without them, each piece that has an id is a Rule, and the others are kept. */
  pieces: z.array(choice).optional(),
});

type Choice = z.output<typeof choice>;

/** A file's own table of contents is left out, since the book makes its own. */
export function proposedChoice({ kind, id, title }: RulebookPiece): Choice {
  return { action: id ? "rule" : kind === "contents" ? "drop" : "keep", id, title };
}

export interface ChosenRule {
  readonly version: RulebookVersion;
  readonly tags: readonly ProvisionTag[];
}

export interface ChosenEntry extends BookEntry {
  readonly title: string;
  readonly markdown: string;
}

export interface ChosenBook {
  readonly language: Language;
  readonly appliesFrom: string | null;
  readonly rules: readonly ChosenRule[];
  /** Everything that is to be loaded, Rules too, in the file's order. */
  readonly entries: readonly ChosenEntry[];
}

function checkedId(typed: string, field: string): string {
  if (typed.trim() === "")
    throw new Refusal("invalid", "word.rulebook.idMissing", undefined, field);
  try {
    return checkRuleId(typed);
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(error.kind, error.key, error.values, field)
      : error;
  }
}

interface Gathered extends BookEntry {
  readonly title: string;
  readonly pieces: RulebookPiece[];
}

/** Its name must come out the same from a file in any language, so it is made from its place. */
function keptEntry(piece: RulebookPiece, earlier: readonly BookEntry[]): BookEntry {
  const { part, chapter, division } = piece;
  if (piece.kind === "part") return { kind: "part", name: part, part, chapter };
  if (piece.kind === "chapter") return { kind: "chapter", name: chapter, part, chapter };
  const kind = !part ? "front" : piece.kind === "heading" ? "heading" : "note";
  const beside = earlier.filter((entry) => entry.part === part && entry.chapter === chapter);
  const follows = beside.findLast((entry) => entry.kind === "rule" || entry.kind === "heading");
  const place = division ?? (follows ? `after ${follows.name}` : "start");
  const stem = kind === "front" ? kind : `${chapter || part} ${place}`;
  const taken = new Set(beside.map(entryKey));
  let name = stem;
  for (let count = 2; taken.has(entryKey({ kind, name })); count++) name = `${stem} (${count})`;
  return { kind, name, part, chapter };
}

function gather(file: SplitRulebook, choices: readonly Choice[]): Gathered[] {
  const gathered: Gathered[] = [];
  let open: RulebookPiece[] | undefined;
  function keep(piece: RulebookPiece, title: string): void {
    const entry = keptEntry(piece, gathered);
    const repeated = gathered.find((each) => entryKey(each) === entryKey(entry));
    // A number that is not taken for a Rule's is still the file's words.
    const kept = piece.id ? { ...piece, head: [], body: [...piece.head, ...piece.body] } : piece;
    if (!repeated) gathered.push({ ...entry, title: piece.id ? "" : title, pieces: [kept] });
    else repeated.pieces.push(repeated.title === title ? { ...piece, head: [] } : piece);
  }
  function choose({ action, id, title }: Choice, index: number): void {
    const piece = file.pieces[index];
    if (action === "drop") return;
    if (action === "keep") return keep(piece, title.trim());
    if (action === "rule") {
      // Opened first, so that a piece joined to a Rule with a faulty id is not a fault too.
      open = [];
      const field = `pieces.${index}.id`;
      const rule = checkedId(id, field);
      if (gathered.some(({ kind, name }) => kind === "rule" && name === rule))
        throw new Refusal("invalid", "word.rulebook.twice", { rule }, field);
      const { part, chapter } = rule === piece.id && piece.chapter ? piece : placeInBook(rule);
      gathered.push({ kind: "rule", name: rule, part, chapter, title: title.trim(), pieces: open });
    }
    if (!open) {
      const field = `pieces.${index}.action`;
      throw new Refusal("invalid", "word.rulebook.nothingBefore", undefined, field);
    }
    open.push(piece);
  }
  checkAll(choices.map((each, index) => () => choose(each, index)));
  return gathered;
}

/** What a split file gives, once staff have said what becomes of each piece. */
export function chooseBook(file: SplitRulebook, input: unknown): ChosenBook {
  const given = checkInput(choicesInput, input);
  const { date = null, language = file.language, pieces = file.pieces.map(proposedChoice) } = given;
  if (pieces.length !== file.pieces.length) throw new Refusal("conflict", "word.rulebook.changed");
  const rules: ChosenRule[] = [];
  const entries = gather(file, pieces).map(({ pieces: own, ...entry }): ChosenEntry => {
    const { kind, name: rule, title } = entry;
    const text = writeMarkdown({ blocks: joinPieces(own, file.signs) });
    checkSize(text);
    const tags = provisionTags(own, file.signs);
    if (kind === "rule") {
      const texts = [{ language, title, markdown: text }];
      rules.push({ version: { rule, appliesFrom: date, suppressed: false, texts }, tags });
      return { ...entry, markdown: text };
    }
    // What is no Rule has no history to hold its tags, so they follow its words.
    const typed = tags.map(({ marker, reference }) => `(${marker} ${reference})\n`);
    return { ...entry, markdown: [text, ...typed].filter(Boolean).join("\n") };
  });
  if (rules.length === 0) throw new Refusal("invalid", "word.rulebook.noRules");
  return { language, appliesFrom: date, rules, entries };
}

/** The versions alone. */
export function chooseRules(file: SplitRulebook, input: unknown): RulebookVersion[] {
  return chooseBook(file, input).rules.map(({ version }) => version);
}
