import type { ReactNode } from "react";
import type { MessageKey } from "@/lib/messages/catalogue";
import type { Translate } from "@/lib/messages/translator";
import { type Actor, may } from "@/lib/procedure/roles";
import type { CircularSummary } from "@/lib/records/circular-summary";
import { circularPath } from "../paths";

interface Step {
  readonly path: string;
  readonly label: MessageKey;
}

/** What a circular asks of this user now, if anything. */
export function stepFor(actor: Actor, { id, stage }: CircularSummary): Step | undefined {
  const path = circularPath(id);
  if (stage === "preparing") return { path, label: "home.prepare" };
  if (stage === "open" && may(actor, "comment")) return { path, label: "home.comment" };
  if (stage !== "closed" || !may(actor, "review")) return undefined;
  return { path: `${path}/board`, label: may(actor, "decide") ? "home.answer" : "home.review" };
}

export function NextStep({
  step,
  translate,
}: {
  readonly step: Step;
  readonly translate: Translate;
}): ReactNode {
  return (
    <a className="button primary" href={step.path}>
      {translate(step.label)}
    </a>
  );
}
