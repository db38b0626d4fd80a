import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { circularPath, preparePath } from "@/app/paths";
import type { PageRequest } from "@/app/server/define-page";
import { Refusal } from "@/lib/messages/refusal";
import { circularSummaryOf } from "@/lib/records/circular-summary";
import { type Preparation, readPreparation } from "@/lib/services/circulars/preparation";
import { discardAction } from "./actions";

/** Once it is published there is nothing to prepare, and the circular itself is shown. */
export async function preparationFor({ context, params }: PageRequest<"id">): Promise<Preparation> {
  try {
    return await readPreparation(context, params.id);
  } catch (error) {
    if (error instanceof Refusal && error.key === "circulars.alreadyPublished")
      redirect(circularPath(params.id));
    throw error;
  }
}

interface Props {
  readonly request: PageRequest<"id">;
  readonly preparation: Preparation;
  readonly tab?: "letter" | "timetable";
  readonly children: ReactNode;
}

export function PrepareFrame({ request, preparation, tab, children }: Props): ReactNode {
  const { locale, translate } = request;
  const { id, number, subject, language } = circularSummaryOf(preparation.circular, locale);
  const name = translate("terms.circular", { number });
  const above = (
    <>
      {name} <span className="badge">{translate("terms.stage.preparing")}</span>
    </>
  );
  const actions = (
    <>
      <ActionForm action={discardAction} confirm={translate("preparing.discardAsk", { number })}>
        <input type="hidden" name="circular" value={id} />
        <Submit className="button danger">{translate("preparing.discard")}</Submit>
      </ActionForm>
      <a className="button primary" href={circularPath(id)}>
        {translate("preparing.previewAndPublish")}
      </a>
    </>
  );
  return (
    <div className="stack">
      <PageHeading title={subject} {...{ above, name, language, actions }} />
      <nav className="sections" aria-label={translate("preparing.parts")}>
        {([undefined, "letter", "timetable"] as const).map((each) => (
          <a
            key={each ?? ""}
            href={preparePath(id, each)}
            aria-current={each === tab ? "page" : undefined}
          >
            {translate(`preparing.tab.${each ?? "annexes"}`)}
          </a>
        ))}
      </nav>
      {children}
    </div>
  );
}
