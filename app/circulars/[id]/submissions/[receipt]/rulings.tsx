import type { ReactNode } from "react";
import { TypedText } from "@/app/components/comments/typed-text";
import type { Wording } from "@/app/server/locale";
import { formatInstant } from "@/lib/messages/dates";
import { may } from "@/lib/procedure/roles";
import type { Context } from "@/lib/services/context";
import type { ReadSubmission } from "@/lib/services/submissions/read";
import { readRulingProspect } from "@/lib/services/submissions/rule-timely";
import { RulingForm } from "./ruling-form";

interface Props {
  readonly context: Context;
  readonly submission: ReadSubmission;
  readonly wording: Wording;
}

/** Every ruling on a submission's timeliness, for all to read, and the form for BR staff. */
export async function Rulings({
  context,
  submission,
  wording: { locale, translate },
}: Props): Promise<ReactNode> {
  const { circular, standing, rulings, ruledTimely } = submission;
  if (standing !== "late" && rulings.length === 0) return null;
  const prospect = await readRulingProspect(context, circular.id, submission);
  const commented = new Set(submission.comments.map(({ rule }) => rule));
  const rules = prospect.decidedWithout.filter((rule) => commented.has(rule)).join(", ");
  return (
    <>
      {rulings.length > 0 && (
        <section className="card stack tight">
          <h2>{translate("ruling.title")}</h2>
          {rulings.map(({ timely, reason, at }, index) => (
            <div key={index}>
              <p className="hint">
                {translate("ruling.made", {
                  timely: String(timely),
                  time: formatInstant(at, locale),
                })}
              </p>
              <TypedText text={reason} />
            </div>
          ))}
          {ruledTimely && rules && (
            <p className="notice caution">{translate("ruling.decidedWithout", { rules })}</p>
          )}
        </section>
      )}
      {may(context.actor, "register") && (standing === "late" || ruledTimely) && (
        <RulingForm {...{ submission, prospect, translate }} />
      )}
    </>
  );
}
