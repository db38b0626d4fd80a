import { z } from "zod";
import { checkAll, Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { demand } from "../../procedure/roles";
import { channels } from "../../procedure/standing";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { submissionOn } from "../../records/submission";
import { symbolInput } from "../administrations/add";
import { type Context, transact } from "../context";
import { checkInput, instantInput, requiredText } from "../input";
import { recordAct } from "./acts";
import { type AttachedFile, checkAttachment } from "./attachment";
import { type Receipt, receive, tellCosigners } from "./receive";
import { submissionInput } from "./submit";

const input = z.object({
  administration: symbolInput,
  /** The others that signed a joint letter. */
  cosigners: z.array(symbolInput).max(500).default([]),
  channel: z.enum(channels),
  receivedAt: instantInput,
  key: requiredText(255).optional(),
  ...submissionInput.shape,
});

function checkArrival(receivedAt: Date, { now, date }: LoadedCircular): void {
  if (receivedAt > now)
    throw new Refusal("invalid", "submissions.inFuture", undefined, "receivedAt");
  if (dateOf(receivedAt) < date)
    throw new Refusal("invalid", "submissions.beforeCircular", { date }, "receivedAt");
}

function checkMembers(symbols: string[], members: Set<string>, field: string): void {
  const symbol = symbols.find((each) => !members.has(each));
  if (symbol) throw new Refusal("invalid", "submissions.unknownAdministration", { symbol }, field);
}

/** Enters what came by e-mail, fax or post. It is timely or late by when it really arrived. */
export async function registerSubmission(
  context: Context,
  id: string,
  sent: unknown,
  original: AttachedFile,
): Promise<Receipt> {
  demand(context.actor, "register");
  const { cosigners, key, ...arrival } = checkInput(input, sent);
  const attachment = checkAttachment(original);
  const receivedAt = new Date(arrival.receivedAt);
  return transact(context, async (work) => {
    const { transaction, actor } = work;
    const circular = await loadCircular(transaction, actor, id);
    if (!circular.publishedAt) throw new Refusal("conflict", "submissions.unpublished");
    const members = new Set(
      (await transaction.administration.findMany()).map(({ symbol }) => symbol),
    );
    checkAll([
      () => checkArrival(receivedAt, circular),
      () => checkMembers([arrival.administration], members, "administration"),
      () => checkMembers(cosigners, members, "cosigners"),
    ]);
    const receipt = await receive(work, {
      ...arrival,
      circular: id,
      receivedAt,
      attachment,
      idempotencyKey: key,
    });
    const signed = (await submissionOn(transaction, circular, receipt.receipt)).cosigners.map(
      (each) => each.symbol,
    );
    for (const administrationSymbol of new Set(cosigners)) {
      if (administrationSymbol === arrival.administration || signed.includes(administrationSymbol))
        continue;
      await recordAct(work, receipt.receipt, receivedAt, { kind: "cosign", administrationSymbol });
    }
    // A joint letter may be entered after the submission that supersedes it.
    if (cosigners.length > 0) await tellCosigners(work, circular, arrival.administration);
    return receipt;
  });
}
