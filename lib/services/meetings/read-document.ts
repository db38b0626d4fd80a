import { Refusal } from "../../messages/refusal";
import { frozenRulesOf } from "../../records/board-document";
import {
  type DocumentKey,
  loadContents,
  loadParts,
  type PartHeading,
} from "../../records/document-part";
import type { Dossier } from "../../records/dossier";
import { loadMeeting } from "../../records/meeting";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { type AsIssued, asIssuedAt } from "./as-issued";
import { sealReleasedDocument } from "./seal-released";
import { thawSealed } from "./thaw";

interface DocumentHeader extends AsIssued {
  readonly revision: number;
  readonly latest: number;
  readonly issuedAt: Date;
  readonly hash: string;
}

export interface BoardDocumentView extends DocumentHeader {
  readonly dossiers: readonly Dossier[];
}

export interface OpenDocument extends DocumentHeader {
  readonly key: DocumentKey;
  /** Part 1 comes first. */
  readonly contents: readonly PartHeading[];
}

async function findDocument(
  { database }: Context,
  number: string,
  wanted: string,
): Promise<DocumentHeader & { key: DocumentKey }> {
  const meeting = await loadMeeting(database, number);
  const documents = await database.boardDocument.findMany({
    where: { meetingNumber: meeting.number },
    omit: { content: true },
  });
  const document = documents.find(({ revision }) => String(revision) === wanted);
  if (!document) throw new Refusal("not-found", "meetings.unknownDocument");
  const { meetingNumber, revision, issuedAt, hash } = document;
  const key = { meetingNumber, revision };
  const issued = await asIssuedAt(database, meeting, issuedAt);
  return { ...issued, revision, latest: documents.length - 1, issuedAt, hash, key };
}

/**
 * An issued Board document's table of contents, which is quick to read however long it is. Only
 * `seal` is slow, so a server gives one that runs in a worker.
 */
export async function openDocument(
  context: Context,
  number: string,
  wanted: string,
  seal: typeof sealReleasedDocument = sealReleasedDocument,
): Promise<OpenDocument> {
  const document = await findDocument(context, number, wanted);
  const contents = await loadContents(context.database, document.key);
  if (contents) return { ...document, contents };
  await seal(context, document.key);
  return openDocument(context, number, wanted, seal);
}

/** The whole of an issued Board document, as it was on that day. Anyone may read it. */
export async function readDocument(
  context: Context,
  number: string,
  wanted: string,
  names?: Language,
): Promise<BoardDocumentView> {
  const { key, ...header } = await findDocument(context, number, wanted);
  await sealReleasedDocument(context, key);
  const document = await context.database.boardDocument.findFirstOrThrow({ where: key });
  const parts = await loadParts(context.database, key);
  const dossiers: Dossier[] = [];
  for (const frozen of frozenRulesOf(document)) {
    const own = parts.filter(({ rule }) => rule.revisionId === frozen.revisionId);
    dossiers.push((await thawSealed(context, frozen, own, names)).dossier);
  }
  return { ...header, dossiers };
}
