import { canonical } from "@/lib/drafting/parsed";
import { addDays, dateOf } from "@/lib/procedure/calendar";
import { operator } from "@/lib/procedure/roles";
import { latestVersion } from "@/lib/records/version";
import { addCircular } from "@/lib/services/circulars/create";
import { recordPublication } from "@/lib/services/circulars/publish";
import { transact } from "@/lib/services/context";
import { addDraft } from "@/lib/services/drafts/start";
import { addVersion } from "@/lib/services/rules/versions";
import { submit } from "@/lib/services/submissions/submit";
import type { Database } from "@/lib/store/database";
import type { Language } from "@/lib/text/language";
import { actingAs } from "./people";

type Texts = string | Partial<Record<Language, string>>;

export interface Proposed {
  readonly rule: string;
  /** Stored as in force since 2001. Without it, the Rule's latest version is the base. */
  readonly before?: Texts;
  /** Empty suppresses the Rule. */
  readonly after: Texts;
  readonly effectiveDates?: string[];
}

function inLanguages(texts: Texts) {
  return Object.entries(typeof texts === "string" ? { en: texts } : texts).map(
    ([language, markdown]) => ({
      language: language as Language,
      title: "A title",
      markdown: canonical(markdown),
    }),
  );
}

/** Publishes CCRR/`number`, open for comments, with an annex for each Rule. Gives its id. */
export function circulated(
  database: Database,
  rules: readonly Proposed[],
  { number = 1, meeting = 1 } = {},
) {
  const date = dateOf(new Date());
  return transact({ database, actor: operator }, async (work) => {
    const circularId = await addCircular(work, {
      number: `CCRR/${number}`,
      date,
      deadline: new Date(`${addDays(date, 42)}T16:00:00Z`),
      meeting: { number: meeting, start: addDays(date, 70), end: addDays(date, 74) },
      texts: [{ language: "en", subject: "Draft Rules", letter: "Please comment.\n" }],
    });
    for (const [index, { rule, before, after, effectiveDates }] of rules.entries()) {
      if (before)
        await addVersion(work, { rule, appliesFrom: "2001-01-01", texts: inLanguages(before) });
      const baseId = (await latestVersion(work.transaction, rule))?.id;
      const texts = inLanguages(after).map((text) => ({
        ...text,
        reasons: [{ markdown: "A reason.\n" }],
      }));
      await addDraft(work, {
        rule,
        baseId,
        texts,
        suppresses: after === "",
        effectiveDates,
        circularId,
        annex: index + 1,
        place: 0,
      });
    }
    await recordPublication(work, circularId, { alreadyIssued: true });
    return circularId;
  });
}

/** Submits comments as an administration's focal point. A comment with a proposed text amends. */
export async function submitted(
  database: Database,
  circular: string,
  administration: string,
  comments: readonly Record<string, unknown>[],
  language: Language = "en",
) {
  const filled = comments.map((comment) => ({
    position: "proposedText" in comment ? "amend" : "support",
    text: `From ${administration}`,
    ...comment,
  }));
  return submit(await actingAs(database, "focal-point", administration), circular, {
    language,
    comments: filled,
  });
}

/** The key of the refusal that a call ends in. */
export function refusalOf(call: Promise<unknown>) {
  return call.then(
    () => "no refusal",
    (error) => error.key ?? Promise.reject(error),
  );
}
