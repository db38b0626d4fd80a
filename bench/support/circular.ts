import { addDays, dateOf } from "@/lib/procedure/calendar";
import { operator } from "@/lib/procedure/roles";
import { latestVersion } from "@/lib/records/version";
import { addCircular } from "@/lib/services/circulars/create";
import { recordPublication } from "@/lib/services/circulars/publish";
import { transact } from "@/lib/services/context";
import { addDraft } from "@/lib/services/drafts/start";
import { addVersion } from "@/lib/services/rules/versions";
import type { CommentInput } from "@/lib/services/submissions/comment";
import type { Database } from "@/lib/store/database";
import { paragraphOf, paragraphs, ruleText } from "./texts";

export const circularRules = ["1.1", "1.2", "1.3", "1.4", "1.5"];

const proposedEdition = 99;

/** Publishes CCRR/1 on five Rules, open for six weeks. Gives its id. */
export function openCircular(database: Database): Promise<string> {
  const date = dateOf(new Date());
  return transact({ database, actor: operator }, async (work) => {
    const circularId = await addCircular(work, {
      number: "CCRR/1",
      date,
      deadline: new Date(`${addDays(date, 42)}T16:00:00Z`),
      meeting: { number: 1, start: addDays(date, 70), end: addDays(date, 74) },
      texts: [{ language: "en", subject: "Draft Rules of Procedure", letter: "Please comment.\n" }],
    });
    for (const [index, rule] of circularRules.entries()) {
      const base =
        (await latestVersion(work.transaction, rule)) ??
        (await addVersion(work, {
          rule,
          appliesFrom: "2001-01-01",
          texts: [ruleText(rule, "en", 0)],
        }));
      const texts = [
        {
          ...ruleText(rule, "en", proposedEdition),
          reasons: [{ markdown: "To follow the conference.\n" }],
        },
      ];
      await addDraft(work, {
        rule,
        baseId: base.id,
        texts,
        circularId,
        annex: index + 1,
        place: 0,
      });
    }
    await recordPublication(work, circularId, { alreadyIssued: true });
    return circularId;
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
