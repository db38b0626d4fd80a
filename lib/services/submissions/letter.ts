import { Refusal } from "../../messages/refusal";
import { demand, demandAdministration } from "../../procedure/roles";
import { circularId } from "../../records/circular";
import { loadUnsentLetters, type UnsentLetters } from "../../records/unsent-letter";
import type { Context } from "../context";
import { checkInput, requiredText } from "../input";
import type { AttachedFile } from "./attachment";
import { changeDrafts } from "./drafting";

/** For the actor's own administration. There is no way to ask for another's. */
export async function readOurLetter(
  { database, actor }: Context,
  circular: string,
): Promise<UnsentLetters> {
  const administration = demandAdministration(actor, "submit");
  return loadUnsentLetters(database, circularId(circular), administration);
}

export async function downloadOurLetter(context: Context, circular: string): Promise<AttachedFile> {
  const { letter } = await readOurLetter(context, circular);
  const parts = await context.database.unsentLetterPart.findMany({
    where: { letterId: letter?.id ?? "" },
    orderBy: { start: "asc" },
  });
  if (!letter || parts.length === 0) throw new Refusal("not-found", "letter.none");
  return { name: letter.name, bytes: Buffer.concat(parts.map(({ bytes }) => bytes)) };
}

/** Removes a letter, or stops its upload. It is named, so that a stale page cannot remove a newer one. */
export async function removeOurLetter(
  context: Context,
  circular: string,
  letter: unknown,
): Promise<UnsentLetters> {
  demand(context.actor, "submit");
  const id = checkInput(requiredText(255), letter);
  return changeDrafts(context, circular, async ({ transaction, circular, administration }) => {
    await transaction.unsentLetter.deleteMany({
      where: { id, circularId: circular.id, administrationSymbol: administration },
    });
    return loadUnsentLetters(transaction, circular.id, administration);
  });
}
