import { Refusal } from "../../messages/refusal";
import { type Position, positions } from "../../procedure/positions";
import { loadCircular } from "../../records/circular";
import { loadParts, type PartHeading, type ProvisionTally } from "../../records/document-part";
import type { Dossier } from "../../records/dossier";
import { frozenRevision } from "../../records/revision";
import { signatoriesOf } from "../../records/submission";
import type { Marker } from "../../redline/redline";
import { chooseText, type Language, languagesOf } from "../../text/language";
import type { Counts } from "../board/consolidate";
import type { Context } from "../context";
import { partSize } from "./divide-document";
import type { OpenDocument } from "./read-document";
import { thawSealed } from "./thaw";
import type { Visible } from "./withhold";

export interface NumberedPart extends PartHeading {
  readonly number: number;
}

/** One Rule in the table of contents. */
export interface ListedRule {
  readonly circular: string;
  readonly annex: number;
  readonly rule: string;
  readonly marker: Marker;
  readonly title: string;
  readonly language: Language;
  readonly languages: readonly Language[];
  /** The one with its text first. */
  readonly parts: readonly NumberedPart[];
}

/** In the order of the circulars and their annexes. */
export async function listedRules(
  { database, actor }: Context,
  { contents }: OpenDocument,
  wanted?: Language,
): Promise<ListedRule[]> {
  const parts = contents.map((heading, index) => ({ ...heading, number: index + 1 }));
  const rules: ListedRule[] = [];
  for (const { circularId, revisionId } of parts.filter(({ kind }) => kind === "rule")) {
    const { annex, rule, marker, texts } = await frozenRevision(database, revisionId);
    const { title, language } = chooseText(texts, wanted);
    rules.push({
      circular: (await loadCircular(database, actor, circularId)).number,
      ...{ annex, rule, marker, title, language },
      languages: languagesOf(texts),
      parts: parts.filter((part) => part.revisionId === revisionId),
    });
  }
  return rules;
}

/** A short document is read on one page. */
export function fitsOnePage({ contents }: OpenDocument): boolean {
  const isDivided = contents.some(({ kind }) => kind !== "rule");
  return !isDivided && contents.reduce((sum, { size }) => sum + size, 0) <= 2 * partSize;
}

/** Comments and combined texts on one provision that stand in a later part. */
export interface Elsewhere {
  readonly provision: string | null;
  readonly part: number;
  readonly comments: number;
  readonly counts: Counts;
  readonly conflicts: number;
}

export interface PartView extends NumberedPart {
  /** With only the comments of this part. */
  readonly dossier: Dossier;
  /** How many of those that it was issued with have been returned since. */
  readonly returned: number;
  /** Set in the first part of a long Rule. */
  readonly elsewhere?: readonly Elsewhere[];
}

function elsewhereOf(tally: ProvisionTally, first: number, visible: Visible): Elsewhere {
  const { provision, offset, receipts, conflicts } = tally;
  const taking = (position: Position): ReturnType<typeof signatoriesOf>[] =>
    (receipts[position] ?? []).flatMap((each) => visible.get(each) ?? []).map(signatoriesOf);
  const counts = positions.map((position) => [
    position,
    new Set(taking(position).flatMap((all) => all.map(({ symbol }) => symbol))).size,
  ]);
  return {
    provision,
    part: first + offset,
    comments: positions.flatMap(taking).length,
    counts: Object.fromEntries(counts) as Counts,
    conflicts,
  };
}

export function partNumberOf({ contents }: OpenDocument, wanted: string): number {
  const number = contents.findIndex((_heading, index) => String(index + 1) === wanted) + 1;
  if (number === 0) throw new Refusal("not-found", "meetings.unknownDocument");
  return number;
}

export async function readPart(
  context: Context,
  { key }: OpenDocument,
  number: number,
  names?: Language,
): Promise<PartView> {
  const [part] = await loadParts(context.database, key, number);
  const { dossier, visible } = await thawSealed(context, part.rule, [part], names);
  return {
    ...part.heading,
    number,
    dossier,
    returned: part.heading.count - dossier.comments.length - dossier.late.length,
    elsewhere: part.tallies?.map((tally) => elsewhereOf(tally, number, visible)),
  };
}

/**
 * Names all that an issued document's pages depend on, on any server. Besides the document, that
 * is which submissions have been returned and what the administrations are called.
 */
export async function documentState(
  { database }: Context,
  { key, hash, issuedAt }: OpenDocument,
): Promise<string> {
  const [{ state }] = await database.$queryRaw<[{ state: string }]>`
    SELECT concat_ws(' ', (SELECT count(*) FROM "SubmissionAct" WHERE kind = 'return'),
      (SELECT md5(string_agg(symbol || names::text, ' ' ORDER BY symbol)) FROM "Administration")) AS state`;
  return JSON.stringify([key, hash, issuedAt, state]);
}
