import { z } from "zod";
import { isSameText } from "../../drafting/content";
import { canonical } from "../../drafting/parsed";
import type { Problem } from "../../drafting/problem";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { readTheSame, ruleLock, type VersionWithTexts } from "../../records/version";
import type { Transaction } from "../../store/database";
import { lock } from "../../store/lock";
import { type Language, languageNames } from "../../text/language";
import { checkRuleId } from "../../text/rule-id";
import { languageInput, requiredText, textInput } from "../input";
import { type Carried, carryThrough } from "./carry";
import { checkSameEntry, erratumFields, type ErratumPlan, keepLaterInput } from "./plan";
import { planHistory } from "./plan-history";
import { asStored, permanentVersions, textIn, type WantedVersion } from "./rewrite";

export const textErratumInput = erratumFields.extend({
  kind: z.literal("text"),
  rule: requiredText(200),
  version: z.coerce.number().int().optional().describe("By default, the latest"),
  texts: z
    .partialRecord(languageInput, requiredText(limits.textCharacters))
    .default({})
    .describe("The whole text as it should read, in each language that has the slip"),
  titles: z.partialRecord(languageInput, textInput(500).trim()).default({}),
  earlier: z
    .boolean()
    .optional()
    .describe(
      "Whether the slip is in the earlier versions too. Needed if they read the same there",
    ),
  keepLater: keepLaterInput,
});

type Input = z.output<typeof textErratumInput>;

export function versionToCorrect(
  history: readonly VersionWithTexts[],
  rule: string,
  number = history.at(-1)?.number,
): VersionWithTexts {
  if (number === undefined) throw new Refusal("not-found", "rules.unknown", { rule }, "rule");
  const version = history.find((each) => each.number === number);
  if (!version) throw new Refusal("not-found", "rules.unknownVersion", { rule, number }, "version");
  if (version.suppressed) throw new Refusal("conflict", "errata.suppressed", { rule });
  return version;
}

function corrected(version: WantedVersion, { texts, titles }: Input): WantedVersion {
  const missing = (Object.keys({ ...texts, ...titles }) as Language[]).find(
    (language) => !textIn(version, language),
  );
  if (missing) {
    const values = { language: languageNames[missing] };
    throw new Refusal("invalid", "errata.noSuchLanguage", values, "texts");
  }
  return {
    ...version,
    texts: version.texts.map((text) => {
      const { [text.language]: markdown = text.markdown } = texts;
      return {
        ...text,
        title: titles[text.language] ?? text.title,
        markdown: isSameText(markdown, text.markdown) ? text.markdown : canonical(markdown),
      };
    }),
  };
}

/** Only a person knows whether the Board amended these words, or they were wrong from the start. */
function earlierVersions(
  versions: readonly WantedVersion[],
  [before, after]: readonly WantedVersion[],
  hasSlip?: boolean,
): Carried<readonly WantedVersion[]> {
  if (hasSlip === false) return { result: versions, cautions: [] };
  const { result, cautions } = carryThrough(versions.toReversed(), before, after);
  if (hasSlip) return { result: result.toReversed(), cautions };
  if (result.some((version) => !readTheSame(version, version.stored!)))
    throw new Refusal("invalid", "errata.earlierToo", undefined, "earlier");
  return { result: versions, cautions: [] };
}

function untouchedLanguages(before: WantedVersion, after: WantedVersion): Problem[] {
  return after.texts
    .filter((text) => readTheSame({ texts: [text] }, { texts: [textIn(before, text.language)!] }))
    .map(({ language }) => ({ severity: "warning", key: "errata.caution.untouched", language }));
}

/** A slip in the text or title of one version. It keeps its number and its date. */
export async function planTextErratum(database: Transaction, input: Input): Promise<ErratumPlan> {
  const rule = checkRuleId(input.rule);
  await lock(database, ruleLock(rule));
  const history = await permanentVersions(database, rule);
  const stored = versionToCorrect(history, rule, input.version);
  checkSameEntry(input.entry, stored.id);
  const all = history.map(asStored);
  const at = history.indexOf(stored);
  const [before, after] = [all[at], corrected(all[at], input)];
  const earlier = earlierVersions(all.slice(0, at), [before, after], input.earlier);
  const later = carryThrough(all.slice(at + 1), before, input.keepLater ? before : after);
  const wanted = [...earlier.result, after, ...later.result];
  const { versions, cautions } = await planHistory(database, history, wanted);
  return {
    entry: stored.id,
    rules: [rule],
    facts: [],
    versions,
    cautions: [
      ...untouchedLanguages(before, after),
      ...earlier.cautions,
      ...later.cautions,
      ...cautions,
    ],
  };
}
