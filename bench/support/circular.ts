import { addDays, dateOf } from "@/lib/procedure/calendar";
import { operator } from "@/lib/procedure/roles";
import { latestVersion } from "@/lib/records/version";
import { addCircular } from "@/lib/services/circulars/create";
import { recordPublication } from "@/lib/services/circulars/publish";
import { transact, type Work } from "@/lib/services/context";
import { addDraft, type NewDraft } from "@/lib/services/drafts/start";
import { addVersion } from "@/lib/services/rules/versions";
import type { CommentInput } from "@/lib/services/submissions/comment";
import type { Database } from "@/lib/store/database";
import { paragraphOf, paragraphs, ruleText } from "./texts";

export const circularRules = ["1.1", "1.2", "1.3", "1.4", "1.5"];

const proposedEdition = 99;

interface Drafted extends Pick<NewDraft, "rule" | "baseId"> {
  readonly texts: readonly Omit<NewDraft["texts"][number], "reasons">[];
}

/** Publishes CCRR/N for meeting N, with an annex for each draft and six weeks to comment. Gives its id. */
export async function publishDrafts(
  work: Work,
  number: number,
  drafts: readonly Drafted[],
): Promise<string> {
  const date = dateOf(new Date());
  const start = addDays(date, 70 * number);
  const circularId = await addCircular(work, {
    number: `CCRR/${number}`,
    date,
    deadline: new Date(`${addDays(date, 42)}T16:00:00Z`),
    meeting: { number, start, end: addDays(start, 4) },
    texts: [{ language: "en", subject: "Draft Rules of Procedure", letter: "Please comment.\n" }],
  });
  const reasons = [{ markdown: "To follow the conference.\n" }];
  for (const [index, draft] of drafts.entries()) {
    const texts = draft.texts.map((text) => ({ ...text, reasons }));
    await addDraft(work, { ...draft, texts, circularId, annex: index + 1, place: 0 });
  }
  await recordPublication(work, circularId, { alreadyIssued: true });
  return circularId;
}

/** Publishes CCRR/1 on five generated Rules. Gives its id. */
export function openCircular(database: Database): Promise<string> {
  return transact({ database, actor: operator }, async (work) => {
    const drafts: Drafted[] = [];
    for (const rule of circularRules) {
      const first = { rule, appliesFrom: "2001-01-01", texts: [ruleText(rule, "en", 0)] };
      const base = (await latestVersion(work.transaction, rule)) ?? (await addVersion(work, first));
      drafts.push({ rule, baseId: base.id, texts: [ruleText(rule, "en", proposedEdition)] });
    }
    return publishDrafts(work, 1, drafts);
  });
}

/** One administration's comments: spread over the Rules, a quarter of them with a proposed text. */
export function commentsOf(sender: number, count: number): CommentInput[] {
  return Array.from({ length: count }, (_, place) => {
    const rule = circularRules[place % circularRules.length];
    const paragraph = (sender + 7 * place) % paragraphs;
    const wording = paragraphOf(rule, "en", paragraph, proposedEdition);
    const position = (["support", "oppose", "question", "amend"] as const)[(sender + place) % 4];
    return {
      rule,
      provision: wording.split(" ")[0],
      position,
      text: `Comment ${place + 1} of sender ${sender}: this Administration asks how the Bureau would apply the period to notices already received.`,
      proposedText:
        position === "amend" ? wording.replace(/\d+\.$/, `${200 + (sender % 5)}.`) : undefined,
    };
  });
}
