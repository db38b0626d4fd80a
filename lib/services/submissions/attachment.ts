import { Refusal } from "../../messages/refusal";
import { checkFileSize } from "../../procedure/limits";
import { circularId, loadCircular } from "../../records/circular";
import { submissionOn } from "../../records/submission";
import { loadUnsentLetters, type UnsentLetter } from "../../records/unsent-letter";
import type { Transaction } from "../../store/database";
import { Prisma } from "../../store/generated/client";
import { sha256 } from "../../store/hash";
import type { Context } from "../context";

export interface AttachedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A stored file that is read a part at a time, so that a crowd or a slow link costs little memory. */
export interface OpenedFile {
  readonly name: string;
  readonly size: number;
  /** `start` is the number of bytes that earlier calls gave. */
  readonly readFrom: (start: number) => Promise<Uint8Array>;
}

export const partBytes = 256 * 1024;

const longestName = 120;

/** Keeps the end of a name, without folders or the signs that could disguise its ending. */
export function plainFileName(name: string): string {
  const plain = name.replace(/^.*[/\\]/s, "").replace(/\p{C}/gu, "");
  return [...plain].slice(-longestName).join("").trim() || "attachment";
}

export function checkAttachment({ name, bytes }: AttachedFile): AttachedFile {
  if (bytes.length === 0) throw new Refusal("invalid", "refusals.fileMissing", undefined, "file");
  checkFileSize(bytes.length);
  return { name: plainFileName(name), bytes };
}

/** The uploaded letter, which must be the one that the sender saw. The caller holds `lockSubmissions`. */
export async function reviewedLetter(
  transaction: Transaction,
  circular: string,
  administration: string,
  reviewed: string | undefined,
): Promise<UnsentLetter | undefined> {
  const { letter, arriving } = await loadUnsentLetters(
    transaction,
    circularId(circular),
    administration,
  );
  if (arriving) throw new Refusal("conflict", "letter.arriving", { name: arriving.name });
  if (letter?.id !== (reviewed || undefined)) throw new Refusal("conflict", "letter.changed");
  return letter;
}

export function hashOfAttachment(file: AttachedFile | UnsentLetter): string {
  return "bytes" in file ? sha256(file.bytes) : file.hash;
}

/** A letter that was uploaded beforehand is copied within the database. */
export async function storeAttachment(
  transaction: Transaction,
  receipt: string,
  file: AttachedFile | UnsentLetter,
): Promise<void> {
  const bytes =
    "bytes" in file
      ? Prisma.sql`${file.bytes}`
      : Prisma.sql`(SELECT string_agg(bytes, '' ORDER BY start) FROM "UnsentLetterPart" WHERE "letterId" = ${file.id})`;
  await transaction.$executeRaw`
    INSERT INTO "Attachment" (receipt, name, hash, bytes)
    VALUES (${receipt}, ${file.name}, ${hashOfAttachment(file)}, ${bytes})`;
}

/** As public as its submission. */
export async function openAttachment(
  { database, actor }: Context,
  id: string,
  receipt: string,
): Promise<OpenedFile> {
  const { attachment: name } = await submissionOn(
    database,
    await loadCircular(database, actor, id),
    receipt,
  );
  if (!name) throw new Refusal("not-found", "submissions.noAttachment", { receipt });
  const [{ size }] = await database.$queryRaw<[{ size: number }]>`
    SELECT octet_length(bytes) AS size FROM "Attachment" WHERE receipt = ${receipt}`;
  async function readFrom(start: number): Promise<Uint8Array> {
    const [{ bytes }] = await database.$queryRaw<[{ bytes: Uint8Array }]>`
      SELECT substring(bytes FROM ${start + 1}::int FOR ${partBytes}::int) AS bytes FROM "Attachment" WHERE receipt = ${receipt}`;
    return bytes;
  }
  return { name, size, readFrom };
}

/** The whole of what `openAttachment` gives in parts. */
export async function readAttachment(
  context: Context,
  id: string,
  receipt: string,
): Promise<AttachedFile> {
  await openAttachment(context, id, receipt);
  return context.database.attachment.findUniqueOrThrow({ where: { receipt } });
}
