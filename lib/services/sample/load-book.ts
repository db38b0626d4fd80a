import { join } from "node:path";
import { z } from "zod";
import { bookEntryKinds } from "../../text/book-order";
import { languages } from "../../text/language";
import type { Work } from "../context";
import { readText } from "../files";
import { addStructure } from "../rules/load-structure";

const words = z.object({ title: z.string().default(""), markdown: z.string().default("") });

const sampleBook = z.array(
  z.object({
    kind: z.enum(bookEntryKinds),
    name: z.string(),
    part: z.string().default(""),
    chapter: z.string().default(""),
    texts: z.partialRecord(z.enum(languages), words),
  }),
);

/** The front matter and notes of content/book.json. The Rules stand where their ids place them. */
export async function loadSampleBook({ transaction, actor }: Work, folder: string): Promise<void> {
  const given = sampleBook.parse(JSON.parse(await readText(join(folder, "book.json"))));
  const { id } = await transaction.rulebookLoad.create({
    data: { loadedBy: actor.name, ruleOutcomes: [], frontLeftOut: false },
  });
  for (const language of languages) {
    const entries = given.flatMap(({ texts, ...entry }) =>
      texts[language] ? { ...entry, ...texts[language] } : [],
    );
    await addStructure(transaction, id, { language, appliesFrom: null, rules: [], entries });
  }
}
