import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { type Actor, demand, may, roles, speaksForAdministration } from "../../procedure/roles";
import type { Transaction } from "../../store/database";
import type { Prisma, User } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { type Context, transact, type Work } from "../context";
import { textInput } from "../input";
import { emailInput } from "./user";

export const standingInput = z.object({
  role: z.enum(roles),
  administration: textInput(20).trim().toUpperCase().optional(),
});

/** Checks that the actor may give this role. Gives the administration that goes with it. */
export async function checkStanding(
  { transaction, actor }: Work,
  { role, administration }: z.output<typeof standingInput>,
): Promise<string | null> {
  const symbol = administration || actor.administration;
  const isOwn = speaksForAdministration(role) && symbol === actor.administration;
  if (!isOwn && !may(actor, "manageAccounts")) throw new Refusal("forbidden", "accounts.ownOnly");
  if (speaksForAdministration(role) !== Boolean(symbol)) {
    const key = symbol ? "accounts.administrationUnwanted" : "accounts.administrationNeeded";
    throw new Refusal("invalid", key, { role }, "administration");
  }
  if (symbol && !(await transaction.administration.findUnique({ where: { symbol } }))) {
    throw new Refusal("invalid", "accounts.unknownAdministration", { symbol }, "administration");
  }
  return symbol ?? null;
}

/** The users whom the actor manages. */
export function managedBy(actor: Actor): Prisma.UserWhereInput {
  demand(actor, "manageUsers");
  return may(actor, "manageAccounts") ? {} : { administrationSymbol: actor.administration ?? "" };
}

/** To a focal point, another administration's user does not exist. */
export async function managedUser(
  database: Transaction,
  actor: Actor,
  typed: string,
): Promise<User> {
  const scope = managedBy(actor);
  const email = emailInput.safeParse(typed).data;
  const user = email && (await database.user.findFirst({ where: { email, ...scope } }));
  if (!user) throw new Refusal("not-found", "accounts.unknownUser", { email: typed });
  return user;
}

/** Changes a user whom the actor manages, while no other account changes. */
export async function changeUser<Result>(
  context: Context,
  email: string,
  change: (work: Work, user: User) => Promise<Result>,
): Promise<Result> {
  demand(context.actor, "manageUsers");
  return transact(context, async (work) => {
    await lock(work.transaction, "accounts");
    return change(work, await managedUser(work.transaction, work.actor, email));
  });
}

export async function keepAnAdmin(transaction: Transaction, leaving: User): Promise<void> {
  if (leaving.role !== "admin") return;
  const others = await transaction.user.count({
    where: { role: "admin", disabledAt: null, id: { not: leaving.id } },
  });
  if (others === 0) throw new Refusal("conflict", "accounts.lastAdmin");
}
