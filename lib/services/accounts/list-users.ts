import { z } from "zod";
import { type Role, roles } from "../../procedure/roles";
import type { User } from "../../store/generated/client";
import type { Context } from "../context";
import { checkInput, textInput } from "../input";
import { type LinkFault, linkFaultsOf } from "./links";
import { managedBy } from "./standing";

export const userStates = ["invited", "active", "disabled"] as const;

export interface UserSummary {
  readonly email: string;
  readonly role: Role;
  readonly administration?: string;
  readonly hasPassword: boolean;
  readonly hasIdentity: boolean;
  readonly state: (typeof userStates)[number];
  readonly signedInAt?: Date;
  readonly linkFault?: LinkFault;
}

export const userFilter = z.object({
  q: textInput(254).trim().toLowerCase().optional().describe("Part of an e-mail address"),
  role: z.enum(roles).optional(),
  administration: textInput(20).trim().toUpperCase().optional(),
});

export function userSummaryOf(user: User): UserSummary {
  const hasEntered = user.passwordHash || user.subject || user.signedInAt;
  return {
    email: user.email,
    role: user.role,
    administration: user.administrationSymbol ?? undefined,
    hasPassword: user.passwordHash !== null,
    hasIdentity: user.subject !== null,
    state: user.disabledAt ? "disabled" : hasEntered ? "active" : "invited",
    signedInAt: user.signedInAt ?? undefined,
  };
}

/** An admin sees everyone, and a focal point the users of their administration. */
export async function listUsers(
  { database, actor }: Context,
  filter: unknown = {},
): Promise<UserSummary[]> {
  const scope = managedBy(actor);
  const { q = "", role, administration } = checkInput(userFilter, filter);
  const users = await database.user.findMany({
    where: { AND: [scope, { role, administrationSymbol: administration }] },
    orderBy: { email: "asc" },
  });
  const faults = await linkFaultsOf(database, users);
  return users
    .filter(({ email }) => email.includes(q))
    .map((user) => ({ ...userSummaryOf(user), linkFault: faults.get(user.id) }));
}
