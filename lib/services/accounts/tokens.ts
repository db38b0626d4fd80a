import { randomBytes } from "node:crypto";
import { now } from "../../store/clock";
import type { Transaction } from "../../store/database";
import type { Token } from "../../store/generated/client";
import { sha256 } from "../../store/hash";

type Purpose = "api" | "password" | "setup";

const week = 7 * 24;

/** Gives the secret once. Only its hash is stored. `hours` is the lifetime of a link. */
export async function issueToken(
  transaction: Transaction,
  purpose: Purpose,
  userId?: string,
  { name, hours = week }: { name?: string; hours?: number } = {},
): Promise<string> {
  const secret = `rop_${randomBytes(32).toString("base64url")}`;
  const expiresAt =
    purpose === "api" ? null : new Date((await now(transaction)).getTime() + hours * 3_600_000);
  await transaction.token.create({
    data: { hash: sha256(secret), purpose, userId, expiresAt, name },
  });
  return secret;
}

export async function findToken(
  database: Transaction,
  purpose: Purpose,
  secret: string,
): Promise<Token | undefined> {
  const token = await database.token.findUnique({ where: { hash: sha256(secret), purpose } });
  if (!token || (token.expiresAt && token.expiresAt < (await now(database)))) return undefined;
  return token;
}
