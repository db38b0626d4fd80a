import { basename, join, resolve } from "node:path";
import { canonical } from "../../drafting/parsed";
import type { PrintedWarning } from "../../formats/printed-text";
import { readRulebook, type RulebookVersion } from "../../formats/rulebook-folder";
import { Refusal } from "../../messages/refusal";
import { anyone, demand } from "../../procedure/roles";
import { notReplaced } from "../../records/erratum";
import { parseRow, type RuleOutcome } from "../../records/json";
import { ruleLock, type VersionWithTexts, visibleTo } from "../../records/version";
import { lock } from "../../store/lock";
import { htmlCommentsIn } from "../../text/markdown/comments";
import { type Context, transact, type Work } from "../context";
import { filesBelow, readText } from "../files";
import { planInHistory, planVersion } from "./plan-version";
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

export interface LoadedVersion {
  readonly outcome: RuleOutcome;
  /** The stored version that now says it, unless it was refused. */
  readonly version?: VersionWithTexts;
}

async function storedVersions({ transaction }: Work, rule: string): Promise<VersionWithTexts[]> {
  await lock(transaction, ruleLock(rule));
  const rows = await transaction.version.findMany({
    where: { rule, ...notReplaced },
    orderBy: { number: "asc" },
    include: { texts: true },
  });
  return rows.map(parseRow);
}

/**
 * Says what became of each version. A Rule that cannot be taken refuses the whole load, unless the
 * load brings a language: the other Rules should not wait for that one.
 */
export async function loadVersions(
  work: Work,
  versions: readonly RulebookVersion[],
): Promise<LoadedVersion[]> {
  const loaded: LoadedVersion[] = [];
  // The stored versions that these stand for so far. A text can return, so each counts once.
  const accounted = new Set<string | undefined>();
  let isTranslation = false;
  for (const given of versions) {
    const { rule } = given;
    const texts = given.texts.map((text) => ({ ...text, markdown: canonical(text.markdown) }));
    const stored = await storedVersions(work, rule);
    const hidden = stored.some(({ reconstructedFromId }) => reconstructedFromId)
      ? await work.transaction.version.findMany({ where: { rule, NOT: visibleTo(anyone) } })
      : [];
    const isPublic = ({ id }: VersionWithTexts): boolean => !hidden.some((each) => each.id === id);
    const others = stored.filter(({ id }) => !accounted.has(id));
    const { held, add, bringsLanguage, ...plan } = versions.some(
      (other) => other !== given && other.rule === rule,
    )
      ? planInHistory(others, { ...given, texts })
      : planVersion(stored, { ...given, texts }, isPublic);
    const added = add && (await addVersion(work, add));
    const version = added ?? held;
    accounted.add(version?.id);
    isTranslation ||= Boolean(bringsLanguage);
    const effect = stored.length === 0 ? "new" : plan.effect;
    loaded.push({ version, outcome: { ...plan, rule, effect, added: added?.number } });
  }
  const refused = versions.find((_, at) => loaded[at].outcome.effect === "refused");
  if (refused && !isTranslation) {
    const { rule, appliesFrom } = refused;
    throw new Refusal("conflict", "rules.wouldOverride", { rule, date: appliesFrom ?? "undated" });
  }
  return loaded;
}

export function countAdded(outcomes: readonly RuleOutcome[]): number {
  return outcomes.filter(({ added }) => added).length;
}

export async function importVersions(
  context: Context,
  versions: readonly RulebookVersion[],
): Promise<RuleOutcome[]> {
  demand(context.actor, "draft");
  const loaded = await transact(context, (work) => loadVersions(work, versions));
  return loaded.map(({ outcome }) => outcome);
}

/** Gives the number of versions added. One that the store already holds is passed over. */
export async function addRulebook(
  work: Work,
  versions: readonly RulebookVersion[],
): Promise<number> {
  return countAdded((await loadVersions(work, versions)).map(({ outcome }) => outcome));
}

export async function importRulebook(
  context: Context,
  versions: readonly RulebookVersion[],
): Promise<number> {
  return countAdded(await importVersions(context, versions));
}
