import { limits } from "@/lib/procedure/limits";
import { operator } from "@/lib/procedure/roles";
import { transact } from "@/lib/services/context";
import { addVersion } from "@/lib/services/rules/versions";
import type { CommentInput } from "@/lib/services/submissions/comment";
import { receive } from "@/lib/services/submissions/receive";
import type { Database } from "@/lib/store/database";
import { circularRules, commentsOf, openCircular } from "../support/circular";
import { addFocalPoints, type FocalPoint } from "../support/people";
import { paragraphOf } from "../support/texts";

export const longestRule = "9.1";

/** A text just under the limit, of which each edition changes one paragraph in four. */
export function longestText(edition: number): string {
  let text = "";
  for (let index = 0; text.length < limits.textCharacters * 0.97; index += 1)
    text += `${paragraphOf(longestRule, "en", index, edition)}\n\n`;
  return text.slice(0, -1);
}

function send(
  database: Database,
  circular: string,
  administration: string,
  comments: CommentInput[],
): Promise<unknown> {
  const arrival = { circular, administration, language: "en", comments } as const;
  return transact({ database, actor: operator }, (work) => receive(work, arrival));
}

/**
 * The longest Rule in two versions, and a closed circular on which 194 administrations have each
 * made so many comments. X195 sent 1,000 redrafts of a whole Rule, and then thought better of it.
 * Gives one of the focal points.
 */
export async function fillStore(database: Database, comments: number): Promise<FocalPoint> {
  await transact({ database, actor: operator }, async (work) => {
    for (const edition of [0, 1]) {
      const texts = [{ language: "en" as const, title: "Long", markdown: longestText(edition) }];
      await addVersion(work, { rule: longestRule, appliesFrom: `${2001 + edition}-01-01`, texts });
    }
  });
  const circular = await openCircular(database);
  const people = await addFocalPoints(database, 195);
  for (const [sender, { symbol }] of people.slice(0, -1).entries())
    await send(database, circular, symbol, commentsOf(sender, comments));
  const redrafts = Array.from({ length: 1000 }, (_, index) => ({
    rule: circularRules[0],
    position: "amend" as const,
    text: "A shorter Rule would do.",
    proposedText: paragraphOf(circularRules[0], "en", 0, index),
  }));
  await send(database, circular, "X195", redrafts);
  await send(database, circular, "X195", commentsOf(195, 1));
  await database.$transaction([
    database.$executeRaw`SET LOCAL session_replication_role = replica`,
    database.$executeRaw`UPDATE "Circular" SET deadline = now() WHERE id = ${circular}`,
  ]);
  await database.$executeRaw`ANALYZE`;
  return people[0];
}
