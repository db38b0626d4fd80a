import { randomBytes } from "node:crypto";
import { now } from "../../store/clock";
import type { Transaction } from "../../store/database";
import type { Token } from "../../store/generated/client";
import { sha256 } from "../../store/hash";

type Purpose = "api" | "password" | "setup";

const linkLifetime = 7 * 86_400_000;

/** Gives the secret once. Only its hash is stored. */
export async function issueToken(
  transaction: Transaction,
  purpose: Purpose,
  userId?: string,
): Promise<string> {
  const secret = `rop_${randomBytes(32).toString("base64url")}`;
  const expiresAt =
    purpose === "api" ? null : new Date((await now(transaction)).getTime() + linkLifetime);
  await transaction.token.create({ data: { hash: sha256(secret), purpose, userId, expiresAt } });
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
