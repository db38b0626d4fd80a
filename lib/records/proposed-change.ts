import { isDeepStrictEqual } from "node:util";
import { LRUCache } from "lru-cache";
import { treeOf } from "../drafting/parsed";
import { compareTrees } from "../redline/compare";
import { replacementOf, type Target, targetOf } from "../redline/merge/proposal";
import type { Entry, Redline } from "../redline/redline";
import type { Transaction } from "../store/database";
import { chooseText, type Language } from "../text/language";
import type { Block } from "../text/tree";
import { type CirculatedText, circulatedTexts } from "./circulated-text";

interface Proposing {
  readonly language: Language;
  readonly provision: string | null;
  readonly proposedText: string | null;
  readonly textLanguage?: Language | null;
}

/** A comment's proposed text, set in the circulated text that it was written against. */
export interface ProposedChange extends Target {
  readonly text: CirculatedText;
  readonly blocks: readonly Block[];
  /** The entry of the circulated redline that it is on. Absent for the whole Rule. */
  readonly entry?: number;
  /** Its redlines as they were worked out earlier, such as when a Board document was issued. */
  readonly sealed?: SealedRedlines;
}

type Base = "circulated" | "in-force";

/** An entry that has no block shows that of the old text, so that a redraft stores only its changes. */
interface SealedRedline extends Omit<Redline, "entries"> {
  readonly entries: readonly (Omit<Entry, "block"> & { readonly block?: Block })[];
}

export type SealedRedlines = Readonly<Record<Base, SealedRedline>>;

export function proposedChangeOf(
  texts: readonly CirculatedText[],
  comment: Proposing,
): ProposedChange | undefined {
  const { provision, proposedText } = comment;
  const language = comment.textLanguage ?? comment.language;
  if (proposedText === null) return undefined;
  const { blocks } = treeOf(proposedText);
  if (provision === null) return { text: chooseText(texts, language), blocks };
  // A translation may lack the provision, and then the text was written against another.
  const having = texts.filter(({ entries }) => entries.has(provision));
  if (having.length === 0) return undefined;
  const text = chooseText(having, language);
  const entry = text.entries.get(provision) ?? 0;
  const split = text.redline.entries[entry].after[text.places[entry].addresses.indexOf(provision)];
  return {
    text,
    blocks,
    entry,
    ...(split === undefined ? targetOf(text.redline, entry) : { index: split }),
  };
}

/** What stands in the text in force where the proposal is: nothing, for a provision that the Bureau adds. */
export function blocksInForce({ text, entry }: ProposedChange): readonly Block[] {
  if (entry === undefined) return text.inForce.blocks;
  const { formerAddress } = text.places[entry];
  const origin = text.redline.entries.find(
    ({ before }, index) =>
      formerAddress && before.length > 0 && text.places[index].formerAddress === formerAddress,
  );
  return origin?.before.map((index) => text.inForce.blocks[index]) ?? [];
}

function blocksReplaced(change: ProposedChange, base: Base): readonly Block[] {
  if (base === "in-force") return blocksInForce(change);
  const { proposed } = change.text;
  const { start, end } = replacementOf(proposed, change);
  return proposed.blocks.slice(start, end);
}

/** What the proposal changes in the Bureau's text, or in the text in force. */
export function redlineAgainst(change: ProposedChange, base: Base): Redline {
  const before = blocksReplaced(change, base);
  const sealed = change.sealed?.[base];
  if (!sealed) {
    const { blocks } = replacementOf(change.text.proposed, change);
    return compareTrees({ blocks: before }, { blocks });
  }
  const entries = sealed.entries.map((entry) => ({ block: before[entry.before[0]], ...entry }));
  return { ...sealed, entries };
}

export function sealRedlines(change: ProposedChange): SealedRedlines {
  const seal = (base: Base): SealedRedline => {
    const before = blocksReplaced(change, base);
    const redline = redlineAgainst(change, base);
    const entries = redline.entries.map(({ block, ...entry }) =>
      isDeepStrictEqual(block, before[entry.before[0]]) ? entry : { ...entry, block },
    );
    return { ...redline, entries };
  };
  return { circulated: seal("circulated"), "in-force": seal("in-force") };
}

/** Keyed by all that goes into a change, so that an entry is never stale. Sized in characters. */
const compared = new LRUCache<string, ProposedChange>({ maxSize: 4_000_000 });

/** A comment's change with its redlines, which are worked out once however often it is read. */
export async function comparedChangeOf(
  database: Transaction,
  comment: Proposing & { readonly revisionId: string },
): Promise<ProposedChange | undefined> {
  const { revisionId, provision, proposedText, textLanguage, language } = comment;
  if (proposedText === null) return undefined;
  const key = JSON.stringify([revisionId, provision, textLanguage ?? language, proposedText]);
  const known = compared.get(key);
  if (known) return known;
  const change = proposedChangeOf(await circulatedTexts(database, revisionId), comment);
  const whole = change && { ...change, sealed: sealRedlines(change) };
  compared.set(key, whole, { size: key.length + 500 });
  return whole;
}
