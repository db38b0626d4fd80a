import type { Transaction } from "../store/database";
import { parseRow } from "./json";

export interface Annex {
  readonly number: number;
  readonly title: string;
  /** Their ids, in order. */
  readonly drafts: readonly string[];
}

export async function annexesOf(database: Transaction, id: string): Promise<Annex[]> {
  const { annexTitles, drafts } = parseRow(
    await database.circular.findUniqueOrThrow({
      where: { id },
      select: {
        annexTitles: true,
        drafts: {
          select: { id: true, annex: true },
          orderBy: [{ annex: "asc" }, { place: "asc" }],
        },
      },
    }),
  );
  return [...new Set(drafts.map(({ annex }) => annex ?? 1))].map((number) => ({
    number,
    title: annexTitles[number] ?? "",
    drafts: drafts.filter(({ annex }) => (annex ?? 1) === number).map((draft) => draft.id),
  }));
}
