import type { ReactNode } from "react";
import { PageHeading } from "@/app/components/frame/page-heading";
import { draftPath } from "@/app/paths";
import type { Translate } from "@/lib/messages/translator";
import type { LoadedDraft } from "@/lib/records/draft";

interface Props {
  readonly draft: LoadedDraft;
  readonly lang?: string;
  readonly title: string;
  readonly translate: Translate;
  readonly children: ReactNode;
}

/** The heading of a page that serves a draft, with the way back to it. */
export function DraftHeading({ draft, lang, title, translate, children }: Props): ReactNode {
  const name = translate("desk.draftOf", { rule: draft.rule });
  return (
    <PageHeading
      title={title}
      name={`${title} · ${name}`}
      above={<a href={draftPath(draft.id, { lang })}>{name}</a>}
    >
      {children}
    </PageHeading>
  );
}
