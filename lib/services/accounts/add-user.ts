import { z } from "zod";
import { locales } from "../../messages/catalogue";
import { checkInTurn, Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import type { Transaction } from "../../store/database";
import type { User } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { type Context, transact, type Work } from "../context";
import { withInput } from "../input";
import { type Delivery, sendLink } from "./links";
import { checkStanding, standingInput } from "./standing";
import { issueToken } from "./tokens";
import { emailInput } from "./user";

export const userInput = z.object({
  email: emailInput,
  ...standingInput.shape,
  locale: z.enum(locales).optional().describe("The language of the invitation"),
});

export async function checkEmailUnused(transaction: Transaction, email: string): Promise<void> {
  if (await transaction.user.findUnique({ where: { email } })) {
    throw new Refusal("conflict", "accounts.userExists", { email }, "email");
  }
}

async function createUser(work: Work, sent: unknown): Promise<User> {
  const { transaction, record } = work;
  await lock(transaction, "accounts");
  const { email, locale, role, administration } = await withInput(
    userInput,
    sent,
    async (given) => {
      const [administration] = await checkInTurn([
        () => checkStanding(work, given),
        () => checkEmailUnused(transaction, given.email),
      ]);
      return { ...given, administration };
    },
  );
  record({ action: "user.add", subject: email, details: { role, administration } });
  return transaction.user.create({
    data: { email, role, locale, administrationSymbol: administration },
  });
}

/** The account has no password: its user chooses one through the one-time `passwordToken`. */
export async function addUser(
  context: Context,
  input: unknown,
): Promise<{ email: string; passwordToken: string }> {
  demand(context.actor, "manageAccounts");
  return transact(context, async (work) => {
    const { id, email } = await createUser(work, input);
    return { email, passwordToken: await issueToken(work.transaction, "password", id) };
  });
}

export async function inviteUser(context: Context, input: unknown): Promise<Delivery> {
  demand(context.actor, "manageUsers");
  return transact(context, async (work) =>
    sendLink(work, await createUser(work, input), "invitation"),
  );
}
