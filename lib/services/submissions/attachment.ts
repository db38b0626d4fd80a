import { Refusal } from "../../messages/refusal";
import { checkFileSize } from "../../procedure/limits";
import { loadCircular } from "../../records/circular";
import { submissionOn } from "../../records/submission";
import type { Context } from "../context";

export interface AttachedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const longestName = 120;

/** Keeps the end of a name, without folders or the signs that could disguise its ending. */
export function checkAttachment({ name, bytes }: AttachedFile): AttachedFile {
  if (bytes.length === 0) throw new Refusal("invalid", "refusals.fileMissing", undefined, "file");
  checkFileSize(bytes.length);
  const plain = name.replace(/^.*[/\\]/s, "").replace(/\p{C}/gu, "");
  return { name: [...plain].slice(-longestName).join("").trim() || "attachment", bytes };
}

/** As public as its submission. */
export async function readAttachment(
  { database, actor }: Context,
  id: string,
  receipt: string,
): Promise<AttachedFile> {
  const submission = await submissionOn(database, await loadCircular(database, actor, id), receipt);
  if (!submission.attachment)
    throw new Refusal("not-found", "submissions.noAttachment", { receipt });
  return database.attachment.findUniqueOrThrow({ where: { receipt } });
}
