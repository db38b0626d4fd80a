import { translatorFor } from "../../messages/translate";
import { parseRow } from "../../records/json";
import type { Transaction } from "../../store/database";
import { type Language, languages } from "../../text/language";
import { compareRuleIds } from "../../text/rule-id";
import { addEntries, type NewEntry } from "./entries";

/** With the letters of their circulars. */
export async function indexRevisions(transaction: Transaction, ids: string[]): Promise<void> {
  const revisions = await transaction.revision.findMany({
    where: { id: { in: ids } },
    include: { texts: { omit: { marked: true } } },
  });
  const letters = await transaction.circularText.findMany({
    where: { circularId: { in: revisions.map(({ circularId }) => circularId) } },
  });
  await addEntries(transaction, [
    ...letters.map(({ circularId, language, subject: title, letter }): NewEntry => {
      const text = { names: [circularId, title], parts: [{ address: "", markdown: letter }] };
      return { kind: "circular", sourceId: circularId, circularId, language, title, ...text };
    }),
    ...revisions.flatMap(({ id: sourceId, circularId, rule, texts }) =>
      texts.map(parseRow).map(({ language, title, markdown, reasons }): NewEntry => {
        const given = reasons.map((each) => ({
          address: each.provision ?? "",
          markdown: each.markdown,
        }));
        const text = { names: [rule, title], parts: [{ markdown }, ...given] };
        return { kind: "circular", sourceId, circularId, rule, language, title, ...text };
      }),
    ),
  ]);
}

function rulesInWords(rules: readonly string[], language: Language): string {
  const translate = translatorFor(language);
  return rules.map((rule) => translate("terms.rule", { rule })).join(" · ");
}

/** A circular of series CR is found by its number, and by the tag that it gives to provisions. */
export async function indexAnnouncements(transaction: Transaction, ids: string[]): Promise<void> {
  const announcements = await transaction.announcement.findMany({
    where: { number: { in: ids.map(Number) } },
    include: { meeting: true },
  });
  for (const { number, meeting, decisionIds } of announcements) {
    const versions = await transaction.version.findMany({
      where: { decisionId: { in: decisionIds } },
      select: { rule: true },
    });
    const rules = versions.map(({ rule }) => rule).sort(compareRuleIds);
    const title = `CR/${number}`;
    await addEntries(
      transaction,
      languages.map((language) => ({
        kind: "circular",
        sourceId: title,
        language,
        meeting: meeting.number,
        number,
        title,
        names: [title, `RRB${meeting.start.slice(2, 4)}/${number}`],
        parts: [{ address: "", text: rulesInWords(rules, language) }],
      })),
    );
  }
}
