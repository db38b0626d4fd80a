import { encode } from "next-auth/jwt";
import { issueToken } from "@/lib/services/accounts/tokens";
import type { Database } from "@/lib/store/database";

export interface FocalPoint {
  readonly symbol: string;
  readonly token: string;
}

/** Administrations X1, X2…, each with a focal point who has an API token. */
export async function addFocalPoints(database: Database, count: number): Promise<FocalPoint[]> {
  const people: FocalPoint[] = [];
  for (let number = 1; number <= count; number += 1) {
    const symbol = `X${number}`;
    await database.administration.create({
      data: { symbol, names: { en: `Administration ${number}` } },
    });
    const data = {
      email: `focal-point-${number}@bench.invalid`,
      role: "focal-point" as const,
      administrationSymbol: symbol,
    };
    people.push({
      symbol,
      token: await issueToken(database, "api", (await database.user.create({ data })).id),
    });
  }
  return people;
}

/** A new user's headers, for the pages and the API alike. The server must have been started once. */
export async function headersOfNew(
  database: Database,
  role: "bureau" | "board",
): Promise<{ cookie: string; authorization: string }> {
  const { id: sub, sessionEpoch } = await database.user.create({
    data: { email: `${role}@bench.invalid`, role },
  });
  const { value: secret } = await database.setting.findUniqueOrThrow({ where: { name: "secret" } });
  return {
    cookie: `next-auth.session-token=${await encode({ token: { sub, sessionEpoch }, secret })}`,
    authorization: `Bearer ${await issueToken(database, "api", sub)}`,
  };
}
