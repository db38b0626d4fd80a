import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { readAdministrations } from "../../formats/administrations-csv";
import { roles, speaksForAdministration } from "../../procedure/roles";
import type { Work } from "../context";
import { readText } from "../files";
import { addRulebook, readRulebookFolder } from "../rules/import-rulebook";
import { demoEmail } from "./accounts";
import { loadSampleBook } from "./load-book";
import { loadSampleCircular } from "./load-circular";

/** Fills an empty store from content/, with every date counted from today. */
export async function loadSample(work: Work, folder: string): Promise<void> {
  const administrations = readAdministrations(await readText(join(folder, "administrations.csv")));
  await work.transaction.administration.createMany({
    data: administrations.map(({ symbol, names }) => ({ symbol, names })),
  });
  await work.transaction.user.createMany({
    data: roles.map((role) => ({
      email: demoEmail(role),
      role,
      administrationSymbol: speaksForAdministration(role) ? administrations[0].symbol : null,
    })),
  });
  await addRulebook(work, await readRulebookFolder(folder));
  await loadSampleBook(work, folder);
  for (const name of (await readdir(join(folder, "circulars"))).sort()) {
    await loadSampleCircular(work, join(folder, "circulars", name));
  }
}
