import { operator } from "@/lib/procedure/roles";
import { contentOf, lastSaveIn } from "@/lib/records/draft-content";
import { type Context, transact } from "@/lib/services/context";
import { checkDraft } from "@/lib/services/drafts/check";
import { readDraft } from "@/lib/services/drafts/list";
import { saveDraft } from "@/lib/services/drafts/save";
import { startDraft } from "@/lib/services/drafts/start";
import { addVersion } from "@/lib/services/rules/versions";
import type { Database } from "@/lib/store/database";
import type { Language } from "@/lib/text/language";

export const text = (...blocks: string[]) => `${blocks.join("\n\n")}\n`;

export const english = [
  "1 The Bureau examines each notice within 30 days.",
  "2 An incomplete notice is returned to the administration.",
  "3 The finding is published in the weekly circular.",
];

export const french = [
  "1 Le Bureau examine chaque fiche dans les 30 jours.",
  "2 Une fiche incomplète est retournée à son administration.",
  "3 La conclusion est publiée dans la circulaire hebdomadaire.",
];

/** Adds a version, as a decision does. */
export function decided(
  database: Database,
  texts: Partial<Record<Language, string>>,
  rule = "9.1",
) {
  return transact({ database, actor: operator }, (work) =>
    addVersion(work, {
      rule,
      appliesFrom: "2001-01-01",
      suppressed: texts.en === "",
      texts: Object.entries(texts).map(([language, markdown]) => ({
        language,
        title: `Title ${language}`,
        markdown,
      })),
    }),
  );
}

export function handling(context: Context, id: string) {
  const read = () => readDraft(context, id);
  const last = async (language?: Language) => lastSaveIn(await read(), language);
  return {
    context,
    id,
    read,
    last,
    content: async (language?: Language) => contentOf(await read(), await last(language)),
    save: async (changes: object, language: Language = "en") =>
      saveDraft(context, id, { language, after: (await last(language)).number, ...changes }),
    problems: async () =>
      (await checkDraft(context, id)).map(({ key, provision }) =>
        `${key} ${provision ?? ""}`.trim(),
      ),
  };
}

export async function drafted(
  context: Context,
  texts: Partial<Record<Language, string>> = { en: text(...english), fr: text(...french) },
  rule = "9.1",
) {
  await decided(context.database, texts, rule);
  return handling(context, await startDraft(context, { rule }));
}
