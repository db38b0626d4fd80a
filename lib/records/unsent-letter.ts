import type { Transaction } from "../store/database";

/** A signed letter that has arrived whole, and waits for Submit. */
export interface UnsentLetter {
  readonly id: string;
  readonly name: string;
  /** In bytes. */
  readonly size: number;
  /** SHA-256 of the bytes. */
  readonly hash: string;
}

export interface UnsentLetters {
  readonly letter?: UnsentLetter;
  /** One that is being uploaded, and will then take its place. */
  readonly arriving?: Pick<UnsentLetter, "id" | "name">;
}

/** An upload that has been silent for this long no longer holds up Submit. */
const silentSeconds = 60;

export async function loadUnsentLetters(
  database: Transaction,
  circularId: string,
  administration: string,
): Promise<UnsentLetters> {
  const rows = await database.$queryRaw<(Omit<UnsentLetter, "hash"> & { hash: string | null })[]>`
    SELECT id, name, size, hash FROM "UnsentLetter"
    WHERE "circularId" = ${circularId} AND "administrationSymbol" = ${administration}
      AND (hash IS NOT NULL OR "heardAt" > now() - make_interval(secs => ${silentSeconds}))`;
  return {
    letter: rows.find((row): row is UnsentLetter => row.hash !== null),
    arriving: rows.find(({ hash }) => hash === null),
  };
}
