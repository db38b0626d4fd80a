import { may } from "@/lib/procedure/roles";
import { listCirculars } from "@/lib/services/circulars/list";
import { CircularCard } from "../components/circular/circular-card";
import { PageHeading } from "../components/frame/page-heading";
import { definePage } from "../server/define-page";
import { preparePath } from "@/app/paths";

export default definePage(async ({ context, locale, translate }) => {
  const circulars = await listCirculars(context, locale);
  const actions = may(context.actor, "draft") && (
    <>
      <a className="button" href="/circulars/import">
        {translate("circulars.import")}
      </a>
      <a className="button primary" href="/circulars/new">
        {translate("circulars.new")}
      </a>
    </>
  );
  return (
    <div className="stack">
      <PageHeading title={translate("frame.circulars")} actions={actions}>
        {translate("circulars.lead")}{" "}
        <a href="/forthcoming">{translate("preparing.forthcoming.link")}</a>
      </PageHeading>
      <h2 className="visually-hidden">{translate("circulars.newestFirst")}</h2>
      {circulars.length === 0 && <p className="empty">{translate("circulars.none")}</p>}
      {circulars.map((circular) => (
        <CircularCard key={circular.id} circular={circular}>
          {circular.stage === "preparing" && (
            <a className="button" href={preparePath(circular.id)}>
              {translate("preparing.continue")}
            </a>
          )}
        </CircularCard>
      ))}
    </div>
  );
});
