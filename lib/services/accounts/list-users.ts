import { demand, type Role } from "../../procedure/roles";
import type { Context } from "../context";

export interface UserSummary {
  readonly email: string;
  readonly role: Role;
  readonly administration?: string;
  readonly hasPassword: boolean;
}

export async function listUsers({ database, actor }: Context): Promise<UserSummary[]> {
  demand(actor, "manageAccounts");
  const users = await database.user.findMany({ orderBy: { email: "asc" } });
  return users.map((user) => ({
    email: user.email,
    role: user.role as Role,
    administration: user.administrationSymbol ?? undefined,
    hasPassword: user.passwordHash !== null,
  }));
}
