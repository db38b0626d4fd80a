import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand, demandAdministration } from "../../procedure/roles";
import { circularId } from "../../records/circular";
import { loadUnsentLetters, type UnsentLetters } from "../../records/unsent-letter";
import type { Prisma } from "../../store/generated/client";
import type { Context } from "../context";
import { checkInput, requiredText } from "../input";
import { type OpenedFile, plainFileName } from "./attachment";
import { changeDrafts } from "./drafting";

/** For the actor's own administration. There is no way to ask for another's. */
export async function readOurLetter(
  { database, actor }: Context,
  circular: string,
): Promise<UnsentLetters> {
  const administration = demandAdministration(actor, "submit");
  return loadUnsentLetters(database, circularId(circular), administration);
}

export async function openOurLetter(context: Context, circular: string): Promise<OpenedFile> {
  const { letter } = await readOurLetter(context, circular);
  if (!letter) throw new Refusal("not-found", "letter.none");
  const { id: letterId, name, size } = letter;
  async function readFrom(start: number): Promise<Uint8Array> {
    const where = { letterId_start: { letterId, start } };
    return (await context.database.unsentLetterPart.findUniqueOrThrow({ where })).bytes;
  }
  return { name, size, readFrom };
}

function removeWhere(
  context: Context,
  id: string,
  where: Prisma.UnsentLetterWhereInput,
): Promise<UnsentLetters> {
  return changeDrafts(context, id, async ({ transaction, circular, administration }) => {
    await transaction.unsentLetter.deleteMany({
      where: { ...where, circularId: circular.id, administrationSymbol: administration },
    });
    return loadUnsentLetters(transaction, circular.id, administration);
  });
}

/** Removes a letter, or stops its upload. It is named, so that a stale page cannot remove a newer one. */
export async function removeOurLetter(
  context: Context,
  circular: string,
  letter: unknown,
): Promise<UnsentLetters> {
  demand(context.actor, "submit");
  return removeWhere(context, circular, { id: checkInput(requiredText(255), letter) });
}

/** For a sender whose link failed: it never learnt the upload's id, and the server may not know of the failure. */
export async function abandonUpload(
  context: Context,
  circular: string,
  name: unknown,
): Promise<UnsentLetters> {
  demand(context.actor, "submit");
  return removeWhere(context, circular, {
    hash: null,
    name: plainFileName(checkInput(z.string(), name)),
  });
}
