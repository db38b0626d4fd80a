import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit, TextArea } from "@/app/components/form/field";
import { preparePath } from "@/app/paths";
import type { PageRequest } from "@/app/server/define-page";
import { checkCircular } from "@/lib/services/circulars/check";
import { importWarnings } from "@/lib/services/circulars/import";
import { mayBeIssuedAlready } from "@/lib/services/circulars/publish";
import type { CircularView } from "@/lib/services/circulars/read";
import { publishAction } from "./actions";
import styles from "./prepare.module.css";
import { countErrors, Problems } from "./problems";

interface Props {
  readonly request: PageRequest<"id">;
  readonly circular: CircularView;
}

/** Stands on the preview, and carries its fingerprint: what is published is what this page shows. */
export async function PublishPanel({ request, circular }: Props): Promise<ReactNode> {
  const { context, translate } = request;
  const { id, number, fingerprint } = circular;
  const problems = await checkCircular(context, id);
  const toCheck = (await importWarnings(context, id)).length;
  const errors = countErrors(problems);
  const hidden = (
    <>
      <input type="hidden" name="circular" value={id} />
      <input type="hidden" name="reviewed" value={fingerprint} />
    </>
  );
  return (
    <>
      <section className={`card stack screen-only ${styles.panel}`} aria-labelledby="publishing">
        <header className="actions apart">
          <div>
            <h2 id="publishing">{translate("preparing.notPublished")}</h2>
            <p className="hint">{translate("preparing.onlyStaff")}</p>
          </div>
          <p className="actions">
            {toCheck > 0 && (
              <a href={preparePath(id)}>
                {translate("circulars.warningCount", { count: toCheck })}
              </a>
            )}
            <a className="button" href={preparePath(id)}>
              {translate("preparing.edit")}
            </a>
          </p>
        </header>
        {problems.length === 0 ? (
          <Problems circular={id} {...{ problems, translate }} />
        ) : (
          <details className="stack" open={problems.length <= 5}>
            <summary>
              {translate("preparing.problemCount", { errors, warnings: problems.length - errors })}
            </summary>
            <Problems circular={id} {...{ problems, translate }} />
          </details>
        )}
        {errors > 0 ? (
          <p className="notice error">{translate("circulars.hasErrors", { count: errors })}</p>
        ) : (
          <ActionForm
            action={publishAction}
            confirm={translate("preparing.publishAsk", { number })}
          >
            {hidden}
            {problems.length > 0 && (
              <TextArea
                name="reason"
                label={translate("preparing.reason")}
                hint={translate("preparing.reasonHint")}
                rows={2}
                required
              />
            )}
            <Submit>{translate("preparing.publish", { number })}</Submit>
          </ActionForm>
        )}
        {(await mayBeIssuedAlready(context.database, circular)) && (
          <ActionForm
            action={publishAction}
            className="actions"
            confirm={translate("preparing.issuedAsk", { number })}
          >
            {hidden}
            <input type="hidden" name="alreadyIssued" value="yes" />
            <Submit className="button">{translate("preparing.issued")}</Submit>
            <span className="hint">{translate("preparing.issuedHint")}</span>
          </ActionForm>
        )}
      </section>
      <p className={`screen-only ${styles.previewMark}`}>{translate("preparing.previewMark")}</p>
    </>
  );
}
