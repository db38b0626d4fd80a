import type { Locale } from "../../messages/catalogue";
import { demand } from "../../procedure/roles";
import type { Database } from "../../store/database";
import type { User } from "../../store/generated/client";
import type { Context } from "../context";
import { linkFaultsOf } from "./links";
import { type UserSummary, userSummaryOf } from "./list-users";
import { managedUser } from "./standing";

export interface ApiToken {
  /** The hash, which opens nothing. */
  readonly id: string;
  /** Empty for one made on the command line. */
  readonly name: string;
  readonly createdAt: Date;
  readonly usedAt?: Date;
}

export interface Account extends UserSummary {
  readonly locale?: Locale;
  readonly tokens: readonly ApiToken[];
}

async function accountOf(database: Database, user: User): Promise<Account> {
  const tokens = await database.token.findMany({
    where: { userId: user.id, purpose: "api" },
    orderBy: { createdAt: "asc" },
  });
  return {
    ...userSummaryOf(user),
    linkFault: (await linkFaultsOf(database, [user])).get(user.id),
    locale: user.locale ?? undefined,
    tokens: tokens.map(({ hash, name, createdAt, usedAt }) => ({
      id: hash,
      name,
      createdAt,
      usedAt: usedAt ?? undefined,
    })),
  };
}

export async function readAccount({ database, actor }: Context, email: string): Promise<Account> {
  return accountOf(database, await managedUser(database, actor, email));
}

export async function readOwnAccount({ database, actor }: Context): Promise<Account> {
  demand(actor, "ownAccount");
  const user = await database.user.findUniqueOrThrow({ where: { id: actor.userId } });
  return accountOf(database, user);
}
