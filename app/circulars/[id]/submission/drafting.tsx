import type { ReactNode } from "react";
import { viewComment } from "@/app/components/comments/drafting/draft-view";
import { DraftsProvider } from "@/app/components/comments/drafting/lazy";
import { WithMessages } from "@/app/components/with-messages";
import type { PageRequest } from "@/app/server/define-page";
import { mapInTurns } from "@/lib/jobs/in-turns";
import type { OurSubmission } from "@/lib/services/submissions/our-submission";

interface Props {
  readonly request: PageRequest<"id">;
  readonly ours: OurSubmission;
  readonly refreshes?: boolean;
  readonly children: ReactNode;
}

/** Hands an administration's drafts to the forms below it. */
export async function Drafting({
  request: { context, locale, translate },
  ours,
  refreshes,
  children,
}: Props): Promise<ReactNode> {
  const owner = { circular: ours.circular.id, user: context.actor.userId ?? "" };
  const drafts = await mapInTurns(ours.drafts, (draft) => viewComment(draft, translate));
  return (
    <WithMessages areas={["commenting", "comments", "terms", "editor", "letter", "text", "word"]}>
      <DraftsProvider {...{ owner, locale, drafts, refreshes }}>{children}</DraftsProvider>
    </WithMessages>
  );
}
