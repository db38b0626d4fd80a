import { z } from "zod";
import { treeOf } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import { addDays, dateOf } from "../../procedure/calendar";
import { timelines } from "../../records/timelines";
import { compareTrees } from "../../redline/compare";
import type { Redline } from "../../redline/redline";
import { now } from "../../store/clock";
import { chooseText, type Language } from "../../text/language";
import type { Context } from "../context";
import { checkInput, dateInput, languageInput } from "../input";
import { type Page, pageOf, pageQuery } from "../page";

export const changesQuery = pageQuery.extend({
  from: dateInput.optional().describe("By default, a year before `to`"),
  to: dateInput.optional().describe("By default, today"),
  rule: z.string().optional(),
  lang: languageInput.optional(),
});

export interface RuleChange {
  readonly rule: string;
  readonly title: string;
  readonly language: Language;
  readonly appliesFrom: string | null;
  readonly reconstructed: boolean;
  /** Absent where the two versions have no language in common. */
  readonly redline?: Redline;
}

/** Every Rule whose text on one date is not its text on another, with the redline. */
export async function changesBetween(
  context: Context,
  sent: unknown,
): Promise<Page<RuleChange> & { from: string; to: string }> {
  const { database } = context;
  const query = checkInput(changesQuery, sent);
  const { to = dateOf(await now(database)), from = addDays(to, -365), lang } = query;
  if (to < from) throw new Refusal("invalid", "rulebook.datesReversed", { from, to }, "to");
  const changed = (await timelines(context)).filter(
    ({ rule, on }) => on(from) !== on(to) && (query.rule ?? rule) === rule,
  );
  const page = pageOf(changed, query);
  const versions = await database.version.findMany({
    where: {
      id: {
        in: page.items.flatMap(({ on }) =>
          [on(from), on(to)].flatMap((version) => version?.id ?? []),
        ),
      },
    },
    include: { texts: { omit: { marked: true } } },
  });
  const items = page.items.map(({ rule, on }): RuleChange => {
    const [before, after] = [from, to].map((date) =>
      versions.find(({ id }) => id === on(date)?.id),
    );
    const { texts, appliesFrom, reconstructedFromId } = after!;
    const shared = texts.filter(
      ({ language }) => before?.texts.some((text) => text.language === language) ?? true,
    );
    const { title, language, markdown } = chooseText(shared.length > 0 ? shared : texts, lang);
    const former = before ? chooseText(before.texts, language).markdown : "";
    const redline = shared.length > 0 ? compareTrees(treeOf(former), treeOf(markdown)) : undefined;
    return {
      rule,
      title,
      language,
      appliesFrom,
      redline,
      reconstructed: Boolean(before?.reconstructedFromId ?? reconstructedFromId),
    };
  });
  return { ...page, items, from, to };
}
