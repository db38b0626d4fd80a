import type { Position } from "../procedure/positions";
import type { Transaction } from "../store/database";
import type { FrozenRule } from "./board-document";
import type { SealedFinal, SealedGroup, SealedPassage } from "./sealed-results";

export interface DocumentKey {
  readonly meetingNumber: number;
  readonly revision: number;
}

/** What a further part of a long Rule holds on one provision, or with none on the whole Rule. */
export interface ProvisionTally {
  readonly provision: string | null;
  /** The first part that has any of it, counted from the Rule's own. */
  readonly offset: number;
  /** The receipt of each comment. */
  readonly receipts: Partial<Record<Position, string[]>>;
  readonly conflicts: number;
}

/** A line of the table of contents. */
export interface PartHeading {
  readonly circularId: string;
  readonly revisionId: string;
  /** A Rule's first part has its text and its final draft, and its comments too if they fit. */
  readonly kind: "rule" | "comments" | "late";
  /** The first and the last provision that a part of comments is on. */
  readonly range?: readonly [string | null, string | null];
  /** How many comments it holds. */
  readonly count: number;
  /** About how long its page is, in characters. */
  readonly size: number;
}

/** One page of a Board document: one Rule, with only the comments that the page shows. */
export interface DocumentPart {
  readonly heading: PartHeading;
  readonly rule: FrozenRule;
  readonly groups: readonly SealedGroup[];
  readonly passages: readonly SealedPassage[];
  readonly finals: readonly SealedFinal[];
  /** In the first part of a long Rule. */
  readonly tallies?: readonly ProvisionTally[];
}

/** Parts are numbered from 1, after the table of contents. */
export async function storeParts(
  transaction: Transaction,
  key: DocumentKey,
  parts: readonly DocumentPart[],
): Promise<void> {
  const contents = parts.map(({ heading }) => heading);
  for (const [number, part] of [contents, ...parts].entries()) {
    await transaction.boardDocumentPart.createMany({
      data: { ...key, number, content: JSON.stringify(part) },
    });
  }
}

/** Undefined for a document issued by version 0.1.0, until it is first read. */
export async function loadContents(
  database: Transaction,
  key: DocumentKey,
): Promise<PartHeading[] | undefined> {
  const row = await database.boardDocumentPart.findFirst({ where: { ...key, number: 0 } });
  return row ? (JSON.parse(row.content) as PartHeading[]) : undefined;
}

/** With no number, all of them. */
export async function loadParts(
  database: Transaction,
  key: DocumentKey,
  number?: number,
): Promise<DocumentPart[]> {
  const rows = await database.boardDocumentPart.findMany({
    where: { ...key, number: { gt: 0, equals: number } },
    orderBy: { number: "asc" },
  });
  return rows.map(({ content }) => JSON.parse(content) as DocumentPart);
}
