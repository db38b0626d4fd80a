import { randomUUID } from "node:crypto";
import { administrationOptions } from "@/app/accounts/standing-fields";
import { submissionsPath } from "@/app/paths";
import { PageHeading } from "@/app/components/frame/page-heading";
import { WithMessages } from "@/app/components/with-messages";
import { definePage } from "@/app/server/define-page";
import { formatInstant } from "@/lib/messages/dates";
import { demand } from "@/lib/procedure/roles";
import { placesOf } from "@/lib/redline/identity";
import { readCircularView } from "@/lib/services/circulars/read";
import { RecordForm } from "./record-form";

export default definePage<"id">(async ({ context, params, locale, translate }) => {
  demand(context.actor, "register");
  const { id, number, deadline, revisions } = await readCircularView(context, params.id, {
    lang: locale,
  });
  const administrations = await administrationOptions(context, locale);
  const rules = revisions.map(({ id: revisionId, rule, redline, languages }) => {
    return {
      revisionId,
      rule,
      languages,
      addresses: placesOf(redline).flatMap(({ addresses }) => addresses),
    };
  });
  return (
    <div className="stack medium">
      <PageHeading
        above={<a href={submissionsPath(id)}>{translate("terms.circular", { number })}</a>}
        title={translate("submissions.record")}
      >
        {translate("submissions.recordLead", { deadline: formatInstant(deadline, locale) })}
      </PageHeading>
      {revisions.some(({ decision }) => decision) && (
        <p className="notice caution">{translate("submissions.afterDecision")}</p>
      )}
      {rules.length === 0 && <p className="empty">{translate("submissions.noRules")}</p>}
      <WithMessages areas={["submissions", "commenting", "terms", "editor", "text"]}>
        {rules.length > 0 && (
          <RecordForm
            circular={id}
            attempt={randomUUID()}
            {...{ administrations, rules, locale }}
          />
        )}
      </WithMessages>
    </div>
  );
});
