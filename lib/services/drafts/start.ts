import { z } from "zod";
import { type Reason, renderingOf } from "../../drafting/content";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { notReplaced } from "../../records/erratum";
import type { Imported } from "../../records/json";
import { latestVersion } from "../../records/version";
import { chooseText, type Language } from "../../text/language";
import { checkRuleId, compareRuleIds } from "../../text/rule-id";
import { type Context, transact, type Work } from "../context";
import { checkInput, languageInput, requiredText } from "../input";

export interface NewDraft {
  readonly rule: string;
  readonly baseId?: string;
  /** The draft's own language first. */
  readonly texts: readonly {
    readonly language: Language;
    readonly title: string;
    readonly markdown: string;
    readonly reasons: readonly Reason[];
  }[];
  readonly suppresses?: boolean;
  readonly effectiveDates?: string[];
  readonly imported?: Imported;
  readonly circularId?: string;
  readonly annex?: number;
  readonly place?: number;
}

export async function addDraft(
  { transaction, actor, record }: Work,
  { texts, imported, ...draft }: NewDraft,
): Promise<string> {
  const saves = texts.map((text, index) => ({
    ...text,
    reasons: text.reasons.map((reason) => ({ ...reason })),
    number: index + 1,
    suppresses: draft.suppresses,
    effectiveDates: draft.effectiveDates,
    baseId: draft.baseId,
    rendered: index === 0 ? undefined : { ...renderingOf(texts[0]) },
    cause: "start" as const,
    savedBy: actor.name,
  }));
  const { id } = await transaction.draft.create({
    data: {
      ...draft,
      imported: imported && { ...imported },
      language: texts[0].language,
      saves: { createMany: { data: saves } },
    },
  });
  record({ action: "draft.start", subject: draft.rule, details: { draft: id } });
  return id;
}

export const startInput = z.object({
  rule: requiredText(200),
  language: languageInput.optional(),
  /** Given for a new Rule only. */
  title: requiredText(500).optional(),
});

/** Starts from the Rule's latest version, or from nothing for a new Rule. Gives the draft's id. */
export async function startDraft(context: Context, sent: unknown): Promise<string> {
  demand(context.actor, "draft");
  const { language = "en", title, ...given } = checkInput(startInput, sent);
  const rule = checkRuleId(given.rule);
  return transact(context, async (work) => {
    const base = await latestVersion(work.transaction, rule);
    if (base && title && !base.suppressed) {
      throw new Refusal("conflict", "drafts.ruleExists", { rule }, "rule");
    }
    if (base?.suppressed && !title) {
      throw new Refusal("conflict", "drafts.ruleSuppressed", { rule }, "rule");
    }
    const text = base && !title ? chooseText(base.texts, language) : undefined;
    const name = text?.title ?? title;
    if (name === undefined) throw new Refusal("not-found", "rules.unknown", { rule }, "rule");
    const start = { language: text?.language ?? language, markdown: text?.markdown ?? "" };
    return addDraft(work, {
      rule,
      baseId: base?.id,
      texts: [{ ...start, title: name, reasons: [] }],
    });
  });
}

/** The Rules that a draft can revise, those that do not apply yet included. */
export async function listStartingPoints(
  { database, actor }: Context,
  language: string,
): Promise<{ rule: string; title: string }[]> {
  demand(actor, "draft");
  const versions = await database.version.findMany({
    where: notReplaced,
    select: { rule: true, suppressed: true, texts: { select: { language: true, title: true } } },
    orderBy: { number: "desc" },
    distinct: "rule",
  });
  return versions
    .filter(({ suppressed }) => !suppressed)
    .map(({ rule, texts }) => ({ rule, title: chooseText(texts, language).title }))
    .sort((first, second) => compareRuleIds(first.rule, second.rule));
}
