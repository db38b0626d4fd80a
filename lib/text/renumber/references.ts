import { isInternal } from "../checks/references";
import { type Citation, numberIn } from "../citations/citation";
import { findCitations } from "../citations/find";
import { isArabicTree, readBlock } from "../citations/runs";
import * as vocabulary from "../citations/vocabulary";
import { letterValue, ordinalPattern } from "../label";
import { hasOmission } from "../plain";
import type { Block, Tree } from "../tree";
import { mapCellBlocks } from "../walk";
import { type Labelled, type Numbering, type Scope, siblingsOf } from "./labelled";
import {
  letterPattern,
  retypeBlock,
  retyping,
  type Retyping,
  type Token,
  tokensIn,
} from "./retype";
import * as steps from "./steps";
import type { LabelPart } from "./steps";

/** What an edit does to the numbering. */
export interface Relabelling {
  /** The steps of a provision afterwards. Undefined when it is suppressed. */
  readonly stepsOf: (provision: Labelled) => readonly LabelPart[] | undefined;
  /** The same for a number that no printed provision bears. */
  readonly unprinted: (
    scope: Scope,
    number: readonly LabelPart[],
  ) => readonly LabelPart[] | undefined;
}

export interface Reference {
  /** The index, before the edit, of the block that holds it. */
  readonly block: number;
  readonly before: string;
  readonly after: string;
  /** Why the author must look at it: its target is gone, or the words leave a doubt. */
  readonly doubt?: "suppressed" | "unsure";
}

/** One end of a reference: what it names, and what it must say afterwards. */
interface End {
  readonly provision?: Labelled;
  readonly number?: readonly LabelPart[];
  readonly letter?: LabelPart;
  readonly isGone?: boolean;
}

const letter = `\\(?${letterPattern}${ordinalPattern}\\)`;
/** "c) above" has no keyword, so it is no citation. */
const bareLetters = vocabulary.spreadPattern(
  `${letter}(?:,?\\s?(?:${vocabulary.and}|${vocabulary.to}|[-–])?\\s?${letter}){0,26},?\\s(?:${vocabulary.here})`,
  "g",
);
const otherLetter = /(?<![\p{sc=Cyrillic}\u0621-\u064a])[а-я\u0621-\u064a](?=ـ?[)）])/gu;

function citationsIn(words: string, arabic: boolean): Citation[] {
  // Citations are read with Latin letters for items.
  const text = words.replace(otherLetter, letterValue);
  const found = findCitations(text, { arabic });
  const bare = [...text.matchAll(bareLetters)].flatMap(({ index, 0: printed }) => {
    const overlaps = found.some(({ start, end }) => start < index + printed.length && end > index);
    if (index === 0 || overlaps) return [];
    return findCitations(`§${printed}`).map((citation) => {
      const start = index + Math.max(citation.start - 1, 0);
      return { ...citation, start, end: index + citation.end - 1 };
    });
  });
  return [...found, ...bare];
}

/** Groups the tokens of a citation by end: `2.3 a) to c)` has `2`, `3`, `a` and then `c`. */
function tokensByEnd(words: string, { start, end }: Citation): Token[][] {
  const ends: Token[][] = [];
  let previous: Token | undefined;
  for (const token of tokensIn(words, start, end)) {
    const between = previous && !previous.isLetter ? words.slice(previous.end, token.start) : "-";
    if (/^[\p{Cf}\s.٫(（]*$/u.test(between)) ends[ends.length - 1].push(token);
    else ends.push([token]);
    previous = token;
  }
  return ends;
}

/** How references name a provision, or a number above it. */
function keysOf({ list, steps: parts }: Labelled): string[] {
  if (!list) return parts.map((_, depth) => steps.printSteps(parts.slice(0, depth + 1)));
  if (list.alphabet === "digits" || list.alphabet === "capitals") return [];
  return [steps.printStep(parts[0], list.alphabet === "roman" ? "roman" : "latin")];
}

/** Keeps the references of a text to its own provisions true through an edit. */
export class References {
  /** Those that were changed or that need a look, in reading order. */
  readonly touched: Reference[] = [];
  /** The numbered provisions at or under each number, and the items that bear each letter. */
  private readonly byNumber = new Map<string, Labelled[]>();
  private readonly byLetter = new Map<string, Labelled[]>();
  private readonly arabic: boolean;
  private readonly isPartial: boolean;

  constructor(
    tree: Tree,
    private readonly numbering: Numbering,
    private readonly relabelling: Relabelling,
  ) {
    this.arabic = isArabicTree(tree);
    this.isPartial = tree.blocks.some(hasOmission);
    for (const one of numbering.labelled) {
      const index = one.list ? this.byLetter : this.byNumber;
      for (const key of keysOf(one)) if (!index.get(key)?.push(one)) index.set(key, [one]);
    }
  }

  /** `isConcerned` picks the references of a paragraph to look at. */
  update(
    block: Block,
    index: number,
    isConcerned: (paragraph: Block, citation: Citation) => boolean = () => true,
    inCell = false,
  ): Block {
    if (block.type === "table") {
      return mapCellBlocks(block, (inner) => this.update(inner, index, isConcerned, true));
    }
    const { text } = readBlock(block, { arabic: this.arabic, inCell });
    const retypings = citationsIn(text, this.arabic).flatMap((citation) =>
      isConcerned(block, citation) ? this.follow(citation, text, index) : [],
    );
    return retypeBlock(block, retypings);
  }

  private follow(citation: Citation, words: string, block: number): Retyping[] {
    const before = words.slice(citation.start, citation.end).replaceAll("\u200b", "");
    // Russian has one word for the provisions of the Regulations and the paragraphs of a Rule.
    const isAmbiguous = citation.kind === "provision" && /^п/i.test(before);
    if (!isAmbiguous && !isInternal(citation)) return [];
    const targets = citation.through ? [citation.target, citation.through] : [citation.target];
    const named = targets.map((target) => this.resolve(numberIn(target), citation, block));
    const { ends, isBroken } = this.asRange(named);
    const retypings = tokensByEnd(words, citation).flatMap((tokens, place) =>
      place < ends.length ? this.retype(words, tokens, ends[place]) : [],
    );
    const isGone = ends.some((end) => end.isGone);
    if (retypings.length === 0 && !isGone && !isBroken) return [];
    if (isAmbiguous || citation.doubtful) {
      this.touched.push({ block, before, after: before, doubt: "unsure" });
      return [];
    }
    const after = retypings
      .toSorted((first, second) => second.start - first.start)
      .reduce(
        (text, { start, end, text: typed }) =>
          text.slice(0, start - citation.start) + typed + text.slice(end - citation.start),
        words.slice(citation.start, citation.end),
      )
      .replaceAll("\u200b", "");
    const doubt = isGone ? "suppressed" : isBroken ? "unsure" : undefined;
    this.touched.push({ block, before, after, ...(doubt && { doubt }) });
    return retypings;
  }

  private retype(words: string, tokens: Token[], end: End): Retyping[] {
    const digits = tokens.filter((token) => !token.isLetter);
    if (this.numbering.mirrored) digits.reverse();
    const item = tokens.find((token) => token.isLetter);
    return [
      ...(end.number?.length === digits.length
        ? end.number.flatMap((step, depth) => retyping(words, digits[depth], step))
        : []),
      ...(item && end.letter
        ? retyping(words, item, end.letter, end.provision?.list?.alphabet)
        : []),
    ];
  }

  /** Where a bare number is looked for: where it stands, and then in the body of the Rule. */
  private scopesFor({ attachment }: Citation, block: number): Scope[] {
    const { scopes } = this.numbering;
    if (attachment) return [...new Set(scopes)].filter((scope) => scope.attachment === attachment);
    return [scopes[block], scopes[0]];
  }

  private resolve(target: string, citation: Citation, block: number): End {
    const [, printed, sign] = /^(\d\S*)? ?(?:(\w+)\))?$/.exec(target) ?? [];
    if (!printed) return sign ? this.endAt(this.nearestItem(sign, block)) : {};
    const number = steps.readSteps(printed);
    if (citation.mirrored && !this.numbering.mirrored) number.reverse();
    const scopes = this.scopesFor(citation, block);
    for (const scope of scopes) {
      const under = this.byNumber
        .get(steps.printSteps(number))
        ?.filter((one) => one.scope === scope);
      if (!under?.length) continue;
      const section = under.find((one) => one.steps.length === number.length);
      if (!section) return this.unprinted(scope, number);
      const item = sign && this.byLetter.get(sign)?.find((one) => one.list?.section === section);
      return this.endAt(item || section);
    }
    const isSure = this.isPartial && (citation.local ?? citation.attachment) && scopes.length > 0;
    return isSure ? this.unprinted(scopes[0], number) : {};
  }

  private unprinted(scope: Scope, number: readonly LabelPart[]): End {
    const after = this.relabelling.unprinted(scope, number);
    return { number: after, isGone: !after };
  }

  /** A letter alone names an item of the same provision, or else the last one before it. */
  private nearestItem(sign: string, block: number): Labelled | undefined {
    const { provisions, scopes } = this.numbering;
    const items = (this.byLetter.get(sign) ?? []).filter((one) => one.scope === scopes[block]);
    const near = items.filter((one) => provisions[one.index].section === provisions[block].section);
    const inList = near.find(
      ({ list }) => list && list.items[0].index <= block && block < (list.items.at(-1)?.end ?? 0),
    );
    const isEarlier = (one: Labelled): boolean => one.index <= block;
    return inList ?? near.findLast(isEarlier) ?? near.at(0) ?? items.findLast(isEarlier);
  }

  private endAt(provision: Labelled | undefined): End {
    if (!provision) return {};
    const after = this.relabelling.stepsOf(provision);
    if (!after) return { provision, isGone: true };
    if (!provision.list) return { provision, number: after };
    const { section } = provision.list;
    return { provision, letter: after[0], number: section && this.relabelling.stepsOf(section) };
  }

  /** A range goes from the first to the last of what it covered, wherever they now stand. */
  private asRange(ends: End[]): { ends: End[]; isBroken?: boolean } {
    const [first, last] = ends.map((end) => end.provision);
    const siblings = first && last ? siblingsOf(first, this.numbering) : [];
    if (!first || !last || first === last || !siblings.includes(last)) return { ends };
    const lastStep = (one: Labelled): LabelPart =>
      this.relabelling.stepsOf(one)?.at(-1) ?? one.steps[0];
    const left = siblings
      .filter((one) => this.relabelling.stepsOf(one))
      .sort((one, other) => steps.compareStep(lastStep(one), lastStep(other)));
    const covered = left.filter(({ index }) => first.index <= index && index <= last.index);
    if (covered.length === 0) return { ends };
    const [from, to] = [covered[0], covered[covered.length - 1]];
    const isBroken = from === to || left.indexOf(to) - left.indexOf(from) >= covered.length;
    return { ends: [this.endAt(from), this.endAt(to)], isBroken };
  }
}
