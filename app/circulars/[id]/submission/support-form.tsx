import { randomUUID } from "node:crypto";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import type { PageRequest } from "@/app/server/define-page";
import { may } from "@/lib/procedure/roles";
import type { OurSubmission } from "@/lib/services/submissions/our-submission";
import { draftSupportAction, supportAction } from "./actions";

interface Props {
  readonly request: PageRequest<"id">;
  readonly ours: OurSubmission;
}

/** Submits at once where there is nothing else to review. Otherwise it adds to the drafts. */
export function SupportForm({ request: { context, locale, translate }, ours }: Props): ReactNode {
  const { circular, drafts, standing } = ours;
  if (circular.rules.every(({ rule }) => drafts.some(({ comment }) => comment.rule === rule)))
    return null;
  const sends = may(context.actor, "submit") && drafts.length === 0 && !standing;
  return (
    <ActionForm
      action={sends ? supportAction : draftSupportAction}
      confirm={
        sends ? translate("commenting.confirmSupport", { number: circular.number }) : undefined
      }
    >
      <input type="hidden" name="circular" value={circular.id} />
      <input type="hidden" name="language" value={locale} />
      <input type="hidden" name="key" value={randomUUID()} />
      <Submit className="button">
        {translate(drafts.length > 0 ? "commenting.supportRest" : "commenting.supportAll")}
      </Submit>
    </ActionForm>
  );
}
