import { basename, join, resolve } from "node:path";
import { canonical } from "../../drafting/parsed";
import type { PrintedWarning } from "../../formats/printed-text";
import { readRulebook, type RulebookVersion } from "../../formats/rulebook-folder";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { notReplaced } from "../../records/erratum";
import { ruleLock } from "../../records/version";
import { lock } from "../../store/lock";
import { htmlCommentsIn } from "../../text/markdown/comments";
import { type Context, transact, type Work } from "../context";
import { filesBelow, readText } from "../files";
import { addVersion } from "./versions";

/** Reads a folder in the layout of content/, or its `rules` folder alone. */
export async function readRulebookFolder(
  folder: string,
  warn?: (path: string, warning: PrintedWarning) => void,
): Promise<RulebookVersion[]> {
  const names = (await filesBelow(folder)).filter((name) => /(?<!readme)\.md$/i.test(name));
  const inRules = names.filter((name) => name.startsWith("rules/"));
  const files = [];
  for (const name of inRules.length > 0 ? inRules : names) {
    const path = `${basename(resolve(folder))}/${name}`;
    const text = await readText(join(folder, name));
    for (const { line, ...values } of htmlCommentsIn(text))
      warn?.(path, { line, key: "importer.htmlComment", values });
    files.push({ path, text });
  }
  return readRulebook(files);
}

/** Gives the number of versions added. One that the store already holds is passed over. */
export async function addRulebook(
  work: Work,
  versions: readonly RulebookVersion[],
): Promise<number> {
  let added = 0;
  // The stored versions that these stand for so far. A text can return, so each counts once.
  const accounted = new Set<string>();
  for (const version of versions) {
    const { rule, appliesFrom } = version;
    const texts = version.texts.map((text) => ({ ...text, markdown: canonical(text.markdown) }));
    await lock(work.transaction, ruleLock(rule));
    const stored = await work.transaction.version.findMany({
      where: { rule, ...notReplaced },
      orderBy: { number: "asc" },
      include: { texts: { omit: { marked: true } } },
    });
    const others = stored.filter(({ id }) => !accounted.has(id));
    const same = others.find(
      (held) =>
        held.appliesFrom === appliesFrom &&
        held.suppressed === version.suppressed &&
        texts.every(({ language, markdown }) =>
          held.texts.some(
            (text) =>
              text.language === language && canonical(text.markdown.normalize()) === markdown,
          ),
        ),
    );
    if (same) {
      accounted.add(same.id);
      continue;
    }
    const latest = stored.at(-1);
    // A rulebook comes one language a file, so a text may join those that were loaded before it.
    const isTranslation =
      latest?.appliesFrom === appliesFrom &&
      !accounted.has(latest.id) &&
      !(latest.decisionId ?? latest.reconstructedFromId) &&
      latest.suppressed === version.suppressed &&
      !latest.texts.some((held) => texts.some(({ language }) => language === held.language));
    if (isTranslation) {
      const earlier = latest.texts.map(({ language, title, notice, markdown }) => {
        return { language, title, notice, markdown };
      });
      accounted.add((await addVersion(work, { ...version, texts: [...earlier, ...texts] })).id);
      added += 1;
      continue;
    }
    // The newest record wins on every date from its own, so it would hide those that follow.
    if (others.some((held) => held.appliesFrom && held.appliesFrom >= (appliesFrom ?? ""))) {
      throw new Refusal("conflict", "rules.wouldOverride", {
        rule,
        date: appliesFrom ?? "undated",
      });
    }
    accounted.add((await addVersion(work, { ...version, texts })).id);
    added += 1;
  }
  return added;
}

export async function importRulebook(
  context: Context,
  versions: readonly RulebookVersion[],
): Promise<number> {
  demand(context.actor, "draft");
  return transact(context, (work) => addRulebook(work, versions));
}
