import { createHash } from "node:crypto";
import { Refusal } from "../../messages/refusal";
import { checkFileSize } from "../../procedure/limits";
import type { UnsentLetter } from "../../records/unsent-letter";
import type { Database } from "../../store/database";
import { demand } from "../../procedure/roles";
import type { Context } from "../context";
import { partBytes, plainFileName } from "./attachment";
import { changeDrafts } from "./drafting";

export interface Upload {
  readonly name: string;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** A slow link's bytes are stored this often, which shows that its upload is alive. */
const partMilliseconds = 10_000;

async function* partsOf(chunks: Upload["chunks"]): AsyncGenerator<Buffer> {
  let [held, size, since] = [[] as Uint8Array[], 0, Date.now()];
  for await (const chunk of chunks) {
    held.push(chunk);
    size += chunk.length;
    if (size === 0 || (size < partBytes && Date.now() - since < partMilliseconds)) continue;
    yield Buffer.concat(held);
    [held, size, since] = [[], 0, Date.now()];
  }
  if (size > 0) yield Buffer.concat(held);
}

function stopped(): Refusal {
  return new Refusal("conflict", "letter.stopped");
}

/** Each part is a statement of its own, so no connection is held while the next is awaited. */
async function storeParts(
  database: Database,
  id: string,
  chunks: Upload["chunks"],
): Promise<Pick<UnsentLetter, "size" | "hash">> {
  const hash = createHash("sha256");
  let size = 0;
  for await (const part of partsOf(chunks)) {
    checkFileSize(size + part.length);
    const stored = await database.$executeRaw`
      WITH letter AS (UPDATE "UnsentLetter" SET "heardAt" = now() WHERE id = ${id} RETURNING id)
      INSERT INTO "UnsentLetterPart" ("letterId", start, bytes) SELECT id, ${size}, ${part} FROM letter`;
    if (stored === 0) throw stopped();
    hash.update(part);
    size += part.length;
  }
  if (size === 0) throw new Refusal("invalid", "refusals.fileMissing");
  return { size, hash: hash.digest("hex") };
}

/** It stops any upload under way, and replaces the earlier letter only once it is whole. */
export async function uploadLetter(
  context: Context,
  circular: string,
  upload: Upload,
): Promise<UnsentLetter> {
  demand(context.actor, "submit");
  const name = plainFileName(upload.name);
  const { id, circularId, administrationSymbol } = await changeDrafts(
    context,
    circular,
    async ({ transaction, circular: { id, now }, administration }) => {
      const owner = { circularId: id, administrationSymbol: administration };
      await transaction.unsentLetter.deleteMany({ where: { ...owner, hash: null } });
      return transaction.unsentLetter.create({ data: { ...owner, name, heardAt: now } });
    },
  );
  try {
    const data = await storeParts(context.database, id, upload.chunks);
    await changeDrafts(context, circular, async ({ transaction }) => {
      const { count } = await transaction.unsentLetter.updateMany({ where: { id }, data });
      if (count === 0) throw stopped();
      await transaction.unsentLetter.deleteMany({
        where: { circularId, administrationSymbol, id: { not: id } },
      });
    });
    return { id, name, ...data };
  } catch (error) {
    await context.database.unsentLetter.deleteMany({ where: { id, hash: null } });
    throw error;
  }
}
