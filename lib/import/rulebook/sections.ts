import { subjectOf } from "../../text/book-place";
import { labelOf } from "../../text/label";
import { isRulesTitle } from "../cues";
import { type DivisionHeading, readDivisionHeading, withoutTitleLead } from "../divisions";
import { prefixOf, type RulesDivision } from "../scope";
import { type Head, Heads } from "./heads";
import { levelOf, type Line, wordsOfLine } from "./lines";

/** What opens a stretch of the book. */
export type Opening =
  | { readonly kind: "front" | "titled" }
  | { readonly kind: "numbered"; readonly head: Head }
  | { readonly kind: "part" | "chapter" | "heading"; readonly division: DivisionHeading };

export interface Section {
  readonly opening: Opening;
  /** Where it stands, its own heading included. */
  readonly scope: RulesDivision;
  /** The lines that open it. */
  readonly heading: readonly Line[];
  /** Those that go on to say what it is about. */
  readonly titles: readonly Line[];
  readonly text: Line[];
}

const ownStyle = /^(?:art|part|chap|section|res|appendix)no$/;
const isLead = ({ text }: Line): boolean => text !== "" && withoutTitleLead(text) === "";

function scopeOf({ opening }: Pick<Section, "opening">, before: RulesDivision): RulesDivision {
  if (opening.kind === "titled") return { article: before.prefix ? undefined : before.article };
  if (!("division" in opening)) return before;
  const { kind, number } = opening.division;
  const prefix = opening.kind === "heading" ? before.prefix : prefixOf(opening.division);
  return {
    prefix,
    ...(kind === "article" && { article: number }),
    ...(kind === "annex" && { annex: number }),
  };
}

/** Finds where Parts, chapters and Rules open. */
class SectionReader {
  private readonly heads: Heads;
  /** Where no title is bold or a heading, plain lines must serve. */
  private readonly titlesStandOut: boolean;
  private scope: RulesDivision = {};
  private chapterLevel?: number;

  constructor(private readonly lines: readonly Line[]) {
    this.heads = new Heads(lines);
    this.titlesStandOut = lines.some(({ standsOut, text }) => standsOut && isRulesTitle(text));
  }

  read(): Section[] {
    const sections: Section[] = [];
    for (let at = 0; at < this.lines.length;) {
      const section = this.sectionAt(at, sections.at(-1));
      if (section) {
        sections.push(section);
        at += section.heading.length + section.titles.length;
      } else {
        sections[0] ??= {
          opening: { kind: "front" },
          scope: {},
          heading: [],
          titles: [],
          text: [],
        };
        sections.at(-1)!.text.push(this.lines[at++]);
      }
    }
    return sections;
  }

  private sectionAt(at: number, last: Section | undefined): Section | undefined {
    const heading = this.headingAt(at);
    const opening = this.divisionAt(at, heading) ?? this.ruleAt(at, heading, last);
    if (!opening) return undefined;
    if (opening.kind !== "numbered") this.heads.restart();
    if (opening.kind === "chapter") this.chapterLevel = levelOf(heading[0]);
    this.scope = scopeOf({ opening }, this.scope);
    const own = opening.kind === "numbered" ? [this.lines[at]] : heading;
    const titles = this.titlesAt(at + own.length, opening);
    return { opening, scope: this.scope, heading: own, titles, text: [] };
  }

  /** "Rules concerning" is often a line of its own. */
  private headingAt(at: number): Line[] {
    const [line, next] = [this.lines[at], this.lines.at(at + 1)];
    return isLead(line) && next?.text && !next.isBox ? [line, next] : [line];
  }

  private divisionAt(at: number, heading: readonly Line[]): Opening | undefined {
    const [line] = heading;
    const isOwn = heading.some(({ style }) => ownStyle.test(style));
    if (line.text === "" || (this.heads.areStyled && !isOwn && !line.isBox)) return undefined;
    const division = readDivisionHeading(wordsOfLine(heading));
    if (!division || line.style === "ruleno") return undefined;
    const { kind, isChapter, title } = division;
    const isMarked = title === "" && (isChapter || /^(?:\p{Lu}{4}|\p{L}+\.)/u.test(line.text));
    if (!line.standsOut && !isMarked) return undefined;
    // A Rule may have headings of its own on Appendix 4, or on Part B of a Special Section.
    const isLesser = (levelOf(line) ?? Infinity) > (this.chapterLevel ?? Infinity);
    const isOfRule = isLesser && !isOwn && !isMarked;
    if (kind === "part" && division.number.length === 1 && isOfRule) return undefined;
    if (kind === "part" || kind === "section") return this.partOpening(division);
    const { prefix = "" } = this.scope;
    const isInAgreement = /^A\d/.test(prefix);
    if (isChapter && kind !== "annex") return { kind: "chapter", division };
    if (kind === "annex" || (kind === "article" ? prefix : isInAgreement)) {
      return this.opensInner(at, line, division) ? { kind: "heading", division } : undefined;
    }
    // The methods of Part B have appendices of their own.
    return isOfRule || /^[BC]/.test(prefix) ? undefined : { kind: "chapter", division };
  }

  private partOpening(division: DivisionHeading): Opening | undefined {
    const { kind, number, title } = division;
    if (/^B\d/.test(number) && (kind === "part" || title === "" || isRulesTitle(title))) {
      return { kind: "chapter", division };
    }
    const isInRule = number === "A" && this.scope.article;
    return kind === "part" && !isInRule ? { kind: "part", division } : undefined;
  }

  /** "Annex 1" divides an Appendix's Rules if it is set as their numbers are, or stands over one. */
  private opensInner(at: number, line: Line, division: DivisionHeading): boolean {
    if (!/^A/.test(this.scope.prefix ?? "") || division.kind === "appendix") return false;
    if (line.isBox || /^\p{L}+\./u.test(line.text)) return true;
    return [1, 2].some((step) => this.heads.at(at + step, this.scope));
  }

  private ruleAt(at: number, heading: readonly Line[], last?: Section): Opening | undefined {
    const head = this.heads.next(at, this.scope);
    if (head) return { kind: "numbered", head };
    const [line] = heading;
    const title = wordsOfLine(heading);
    if (this.heads.areStyled || !isRulesTitle(title) || isLead(heading.at(-1)!)) return undefined;
    if (/^\p{sc=Han}/u.test(title) && !/规则[*,]*$/.test(title)) return undefined;
    if (!line.standsOut && this.titlesStandOut) return undefined;
    const isDeeper = (levelOf(line) ?? 0) > (this.chapterLevel ?? Infinity);
    const isInText = last && last.text.length > 0 && !subjectOf(title);
    return isDeeper && isInText ? undefined : { kind: "titled" };
  }

  private titlesAt(start: number, opening: Opening): Line[] {
    if (opening.kind === "titled" || start >= this.lines.length) return [];
    const titles = this.headingAt(start);
    const [line] = titles;
    const text = wordsOfLine(titles);
    if (line.text === "" || labelOf(line.block) || this.heads.at(start, this.scope)) return [];
    const isOwnTitle = line.style === "arttitle";
    const isRules = isRulesTitle(text) && (line.standsOut || !this.titlesStandOut);
    const division = readDivisionHeading(text);
    if (!("division" in opening)) return isOwnTitle || (isRules && !division) ? titles : [];
    if (opening.division.title) return [];
    // "Rules concerning Resolution 1 of the RJ88 Conference" is the title of Part A7.
    const isWhole = /^(?:A\d|[BC])/.test(this.scope.prefix ?? "") && opening.kind !== "heading";
    if (isRules)
      return isWhole || (!division && this.scope.prefix?.startsWith("RES")) ? titles : [];
    return line.standsOut && !line.isBox && !division && !/[.:;。]$/.test(text) ? titles : [];
  }
}

function isInPartA1({ opening, scope }: Section): boolean {
  if (opening.kind === "part") return /^A1?$/.test(opening.division.number);
  return opening.kind !== "front" && !/^(?:A\d|[BC])/.test(scope.prefix ?? "");
}

const longestMention = 3;

/** An introduction or a typed table of contents goes through the Parts before the book does. */
function withWholeFront(sections: readonly Section[]): readonly Section[] {
  if (sections.at(0)?.opening.kind !== "front") return sections;
  const end = sections.findIndex(
    ({ opening, text }, at) =>
      at > 0 && (opening.kind === "numbered" || text.length > longestMention),
  );
  const start = sections
    .slice(0, end < 0 ? undefined : end + 1)
    .findLastIndex((section, at) => at > 1 && isInPartA1(section) && !isInPartA1(sections[at - 1]));
  if (start < 0 || !("division" in sections[start].opening)) return sections;
  const front = sections
    .slice(0, start)
    .flatMap(({ heading, titles, text }) => [...heading, ...titles, ...text]);
  return [{ ...sections[0], text: front }, ...sections.slice(start)];
}

export function bookSectionsOf(lines: readonly Line[]): readonly Section[] {
  return withWholeFront(new SectionReader(lines).read());
}
