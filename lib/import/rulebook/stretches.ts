import { type BookPlace, isTitleId, placeInBook, subjectOf } from "../../text/book-place";
import { pattern, term, word } from "../../text/circular-words";
import { plainText } from "../../text/plain";
import type { DivisionHeading } from "../divisions";
import { idFromTitle, idOfScope, idWithin } from "../scope";
import type { TypedTag } from "../typed-tags";
import { type Head, unmirrored } from "./heads";
import { isOnlyWords, levelOf, type Line, wordsOfLine } from "./lines";
import type { Doubt, RulebookPiece } from "./piece";
import type { Section } from "./sections";

/** A piece whose blocks are still lines. Its `tags` are only those for the whole of it. */
export interface BookStretch extends Omit<RulebookPiece, "head" | "body" | "notes"> {
  readonly head: readonly Line[];
  readonly body: readonly Line[];
  /** The Article of an agreement or an Appendix under which a Rule stands. */
  readonly article?: string;
}

const blank = { id: "", title: "", head: [], body: [], tags: [], doubts: [] };
const tagsIn = (lines: readonly Line[]): TypedTag[] => lines.flatMap(({ tags }) => tags);
const contentsTitle = pattern(`^${term("contents")}$`);

/** The front matter has a piece for each of its main headings. */
function frontOf(lines: readonly Line[]): BookStretch[] {
  const top = Math.min(...lines.map((line) => levelOf(line) ?? Infinity));
  const groups: Line[][] = [];
  for (const line of lines) {
    const opens = line.text && (levelOf(line) === top || contentsTitle.test(line.text));
    if (opens || groups.length === 0) groups.push([]);
    groups.at(-1)!.push(line);
  }
  return groups.map((group) => {
    const head = group.slice(0, Number(group[0].standsOut && group[0].text !== ""));
    const body = group.slice(head.length);
    const title = wordsOfLine(head);
    const isContents =
      contentsTitle.test(title) || (body.length > 0 && body.every((line) => line.isContents));
    return {
      ...blank,
      kind: isContents ? "contents" : "front",
      part: "",
      chapter: "",
      title,
      head,
      body,
      tags: tagsIn(head),
    };
  });
}

const remark = pattern(`^[(（[].*[)）\\]]\\.?$|^${term("notUsed")}\\.?$`);
const note = pattern(`^${word("note")}`);

function isRemark(lines: readonly Line[]): boolean {
  return lines.every(({ text }) => remark.test(text));
}

/** A list of numbers reads the same in no other order, so the chapters tell which way round it is. */
function areMirrored(sections: readonly Section[]): boolean {
  const votes = sections.map(({ opening, scope: { article } }) => {
    if (opening.kind !== "numbered" || !article) return 0;
    const fits = (id: string): number => Number(id.startsWith(`${article}.`));
    return fits(unmirrored(opening.head.id)) - fits(opening.head.id);
  });
  const isArabic = sections.some(({ heading }) => /\p{sc=Arabic}/u.test(wordsOfLine(heading)));
  return isArabic && votes.reduce((sum, vote) => sum + vote, 0) > 0;
}

const innerCodes: Partial<Record<string, string>> = {
  article: "Art",
  annex: "An",
  resolution: "Res",
};

/** Gives each section its place in the book, and says which of its lines are a Rule. */
class StretchReader {
  private place: BookPlace = { part: "", chapter: "" };
  private readonly isMirrored: boolean;

  constructor(private readonly sections: readonly Section[]) {
    this.isMirrored = areMirrored(sections);
  }

  of(section: Section, at: number): BookStretch[] {
    const { opening } = section;
    if (opening.kind === "numbered") return [this.numbered(section, opening.head)];
    if (!("division" in opening)) {
      return opening.kind === "front" ? frontOf(section.text) : [this.titled(section, at)];
    }
    const next = this.sections.at(at + 1)?.opening.kind;
    if (opening.kind === "heading")
      return this.inner(section, opening.division, next === "numbered");
    return this.division(section, opening.division, next === "numbered" || next === "heading");
  }

  private rule(
    id: string,
    title: string,
    opening: readonly Line[],
    text: readonly Line[],
  ): BookStretch {
    const head = opening.filter(isOnlyWords);
    const body = [...opening.filter((line) => !isOnlyWords(line)), ...text];
    return { ...blank, ...this.place, kind: "rule", id, title, head, body, tags: tagsIn(head) };
  }

  /** A heading and the one Rule on all that it names, to which a tag on the heading belongs. */
  private whole(
    [heading]: readonly BookStretch[],
    rule: BookStretch,
    isUsual: boolean,
  ): BookStretch[] {
    const doubt: Doubt = { level: "check", key: "outline.doubt.whole", values: { id: rule.id } };
    const tags = [...heading.tags, ...rule.tags];
    return [
      { ...heading, tags: [] },
      { ...rule, tags, doubts: isUsual ? [] : [doubt] },
    ];
  }

  private numbered({ scope, heading, titles, text }: Section, head: Head): BookStretch {
    const id = idWithin(scope, this.isMirrored ? unmirrored(head.id) : head.id);
    // Our own Word files go on with the date from which the Rule applies, and its notice.
    const start = text.findIndex(({ style }) => !/^(?:note|caveat)$/.test(style));
    const notices =
      heading[0].style === "ruleno" ? text.slice(0, start < 0 ? undefined : start) : [];
    const lines = [...heading, ...titles, ...notices];
    const rule = this.rule(
      id,
      head.title || wordsOfLine(titles),
      lines,
      text.slice(notices.length),
    );
    const own = placeInBook(id);
    const doubts: Doubt[] = [];
    if (head.isPlain) doubts.push({ level: "check", key: "outline.doubt.plain", values: { id } });
    if (this.place.chapter && this.place.chapter !== own.chapter && !isTitleId(id)) {
      doubts.push({ level: "check", key: "outline.doubt.elsewhere", values: { id } });
    }
    return { ...rule, ...own, doubts, article: scope.article };
  }

  /** A Rule under a title alone is a chapter, unless it stands among the Rules of an Article. */
  private titled({ heading, text, scope }: Section, at: number): BookStretch {
    const title = wordsOfLine(heading);
    const id = idFromTitle(title);
    const isKnown = subjectOf(id) !== undefined;
    const next = this.sections.slice(at + 1).find(({ opening }) => opening.kind !== "titled");
    const last = this.sections[at - 1];
    const opensChapter = last?.opening.kind === "chapter" && last.text.length === 0;
    const isAmong = scope.article && (opensChapter || next?.opening.kind === "numbered");
    if (isKnown) this.place = placeInBook(id);
    else if (!isAmong) this.place = { part: this.place.part || "A1", chapter: id };
    const doubts: Doubt[] = isKnown ? [] : [{ level: "question", key: "outline.doubt.titleOnly" }];
    return { ...this.rule(id, title, heading, text), doubts };
  }

  private heading(kind: BookStretch["kind"], head: readonly Line[]): BookStretch[] {
    const chapter = kind === "part" ? "" : this.place.chapter;
    return head.length > 0
      ? [
          {
            ...blank,
            ...this.place,
            chapter,
            kind,
            title: wordsOfLine(head),
            head,
            tags: tagsIn(head),
          },
        ]
      : [];
  }

  private note(body: readonly Line[], isSure: boolean): BookStretch[] {
    const doubts: Doubt[] = isSure ? [] : [{ level: "question", key: "outline.doubt.note" }];
    return body.length > 0 ? [{ ...blank, ...this.place, kind: "note", body, doubts }] : [];
  }

  /** A Part or a chapter. Text of its own is a Rule on the whole of it, such as B3. */
  private division(section: Section, division: DivisionHeading, hasRules: boolean): BookStretch[] {
    const { opening, scope, heading, titles, text } = section;
    const chapter = scope.prefix ?? (scope.article ? `AR${scope.article}` : "");
    this.place = chapter ? placeInBook(chapter) : { part: division.number, chapter };
    const kind = opening.kind === "part" ? "part" : "chapter";
    const opensAsNote = text.length > 0 && note.test(plainText(text[0].block));
    const isNote = !chapter || isRemark(text) || (hasRules && opensAsNote);
    if (!isNote) {
      const rule = this.rule(chapter, division.title || wordsOfLine(titles), titles, text);
      return this.whole(this.heading(kind, heading), rule, !hasRules || this.place.part !== "A1");
    }
    const headings =
      kind === "part" && chapter
        ? [...this.heading(kind, heading), ...this.heading("chapter", titles)]
        : this.heading(kind, [...heading, ...titles]);
    return [...headings, ...this.note(text, true)];
  }

  /** An Article or annex of an Appendix or agreement. With text and no number under it, it is a Rule. */
  private inner(
    section: Section,
    { kind, number, title }: DivisionHeading,
    hasRules: boolean,
  ): BookStretch[] {
    const { scope, heading, titles, text } = section;
    const division = `${innerCodes[kind]}${number}`;
    const opened = (lines: readonly Line[]): BookStretch[] =>
      this.heading("heading", lines).map((stretch) => ({ ...stretch, division }));
    if (hasRules || isRemark(text)) {
      return [...opened([...heading, ...titles]), ...this.note(text, isRemark(text))];
    }
    const id = kind === "annex" ? idOfScope(scope)! : `${scope.prefix}-${division}`;
    return this.whole(
      opened(heading),
      this.rule(id, title || wordsOfLine(titles), titles, text),
      false,
    );
  }
}

export function stretchesOf(sections: readonly Section[]): BookStretch[] {
  const reader = new StretchReader(sections);
  return sections.flatMap((section, at) => reader.of(section, at));
}
