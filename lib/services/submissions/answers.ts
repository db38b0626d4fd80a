import { may } from "../../procedure/roles";
import { isPosted } from "../../procedure/standing";
import type { Administration } from "../../records/administration";
import { loadCircular } from "../../records/circular";
import { type CircularSummary, circularSummaryOf } from "../../records/circular-summary";
import { signatoriesOf, submissionsOn, type SubmissionSummary } from "../../records/submission";
import type { Language } from "../../text/language";
import { listAdministrations } from "../administrations/list";
import type { Context } from "../context";

export interface Answers {
  readonly circular: CircularSummary;
  readonly submissions: readonly SubmissionSummary[];
  /** How many administrations sent or co-signed one that is current or late. */
  readonly answered: number;
  /** The others, for BR staff. It says nothing of who is drafting. */
  readonly silent?: readonly Administration[];
}

export async function answersTo(context: Context, id: string, names?: Language): Promise<Answers> {
  const { database, actor } = context;
  const circular = await loadCircular(database, actor, id);
  const submissions = await submissionsOn(database, circular, names);
  const heard = new Set(
    submissions
      .filter(isPosted)
      .flatMap(signatoriesOf)
      .map(({ symbol }) => symbol),
  );
  const members = may(actor, "register") ? await listAdministrations(context, names) : undefined;
  return {
    circular: circularSummaryOf(circular, names),
    submissions,
    answered: heard.size,
    silent: members?.filter(({ symbol }) => !heard.has(symbol)),
  };
}
