import type { ReactNode } from "react";
import type { Wording } from "@/app/server/locale";
import { may } from "@/lib/procedure/roles";
import type { CircularSummary } from "@/lib/records/circular-summary";
import type { Context } from "@/lib/services/context";
import { readOurSubmission } from "@/lib/services/submissions/our-submission";
import { countResponses } from "@/lib/services/submissions/read";
import { CircularCard } from "../components/circular/circular-card";
import { OurStanding } from "../components/comments/our-standing";
import { ourSubmissionPath, submissionPath } from "../paths";
import { NextStep, stepFor } from "./next-step";

interface Props {
  readonly context: Context;
  readonly circular: CircularSummary;
  readonly wording: Wording;
}

/** A circular, what it asks of this user, and for an administration where its submission stands. */
export async function CircularProgress({ context, circular, wording }: Props): Promise<ReactNode> {
  const { actor } = context;
  const { id, stage } = circular;
  const ours = may(actor, "comment")
    ? await readOurSubmission(context, id, wording.locale)
    : undefined;
  const isUnsent = stage === "open" && ours?.drafts.some(({ sent }) => !sent);
  const label = may(actor, "submit") ? "commenting.reviewAndSubmit" : "commenting.ours";
  const step = isUnsent
    ? ({ path: ourSubmissionPath(id), label } as const)
    : stepFor(actor, circular);
  const tells = ours && (stage === "open" || ours.submissions.length + ours.cosigned.length > 0);
  const receipt = ours?.submissions.find(({ standing }) => standing === "current")?.receipt;
  const responses = receipt && stage !== "open" ? await countResponses(context, id, receipt) : 0;
  return (
    <div className="stack tight">
      <CircularCard circular={circular}>
        {step && <NextStep step={step} translate={wording.translate} />}
      </CircularCard>
      {tells && <OurStanding {...{ ours, wording }} />}
      {receipt && responses > 0 && (
        <p className="notice">
          <a href={submissionPath(id, receipt)}>
            {wording.translate("home.responded", { count: responses })}
          </a>
        </p>
      )}
    </div>
  );
}
