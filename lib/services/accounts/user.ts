import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import type { Actor } from "../../procedure/roles";
import type { Transaction } from "../../store/database";
import type { User } from "../../store/generated/client";
import { checkInput, textInput } from "../input";

/** Checked before it is folded, or the kelvin sign would become another person's "k". */
export const emailInput = z
  .string()
  .trim()
  .max(254)
  .pipe(z.email({ pattern: z.regexes.html5Email }).toLowerCase());

export const passwordInput = textInput(1000).refine((password) => password.length >= 12, {
  params: { problem: "password" },
});

export function actorOf(user: User): Actor {
  return {
    role: user.role,
    name: user.email,
    userId: user.id,
    administration: user.administrationSymbol ?? undefined,
  };
}

export async function userByEmail(database: Transaction, typed: string): Promise<User> {
  const email = checkInput(emailInput, typed);
  const user = await database.user.findUnique({ where: { email } });
  if (!user) throw new Refusal("not-found", "accounts.unknownUser", { email }, "email");
  return user;
}
