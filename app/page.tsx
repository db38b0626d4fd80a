import { may } from "@/lib/procedure/roles";
import { listCirculars } from "@/lib/services/circulars/list";
import { listDrafts } from "@/lib/services/drafts/list";
import { PageHeading } from "./components/frame/page-heading";
import { stepFor } from "./home/next-step";
import { CircularProgress } from "./home/progress";
import { draftPath } from "./paths";
import { definePage } from "./server/define-page";

const recentlyDecided = 3;

export default definePage(async ({ context, locale, translate }) => {
  const { actor } = context;
  const circulars = await listCirculars(context, locale);
  const drafts = may(actor, "draft") ? await listDrafts(context) : [];
  const mine = circulars.filter((circular) => stepFor(actor, circular));
  const others = circulars.filter((circular) => !mine.includes(circular));
  const groups = [
    {
      title: "home.forYou",
      circulars: mine.toSorted((first, second) => +first.deadline - +second.deadline),
    },
    { title: "home.underWay", circulars: others.filter(({ stage }) => stage !== "decided") },
    {
      title: "home.decided",
      circulars: others.filter(({ stage }) => stage === "decided").slice(0, recentlyDecided),
    },
  ] as const;
  return (
    <div className="stack loose">
      <PageHeading title={translate("frame.product")}>
        {translate("home.lead", { role: actor.role.replace("-", "_") })}
      </PageHeading>
      <div className="with-sidebar">
        <div className="stack loose">
          {circulars.length === 0 && <p className="empty">{translate("circulars.none")}</p>}
          {groups.map(
            (group) =>
              group.circulars.length > 0 && (
                <section key={group.title} className="stack">
                  <h2>{translate(group.title)}</h2>
                  {group.circulars.map((circular) => (
                    <CircularProgress
                      key={circular.id}
                      {...{ context, circular }}
                      wording={{ locale, translate }}
                    />
                  ))}
                </section>
              ),
          )}
        </div>
        <div className="stack">
          {may(actor, "manageAccounts") && (
            <section className="card stack tight">
              <h2>{translate("frame.accounts")}</h2>
              <a href="/accounts">{translate("home.accounts")}</a>
            </section>
          )}
          {may(actor, "draft") && (
            <section className="card stack tight">
              <h2>{translate("frame.drafts")}</h2>
              {drafts.map(({ id, rule }) => (
                <a key={id} href={draftPath(id)}>
                  {translate("terms.rule", { rule })}
                </a>
              ))}
              {drafts.length === 0 && <p className="muted">{translate("home.noDrafts")}</p>}
              <a href="/circulars/import">{translate("circulars.import")}</a>
            </section>
          )}
          <section className="card stack tight">
            <h2>{translate("frame.rulebook")}</h2>
            <p className="muted">{translate("home.rulebook")}</p>
            <a href="/rules">{translate("home.openRulebook")}</a>
            <a href="/disagreements">{translate("comments.disagreements")}</a>
          </section>
          <section className="card stack tight">
            <h2>{translate("home.how")}</h2>
            <ol className="rows small">
              {(["draft", "comment", "decide"] as const).map((step) => (
                <li key={step}>{translate(`home.how.${step}`)}</li>
              ))}
            </ol>
          </section>
        </div>
      </div>
    </div>
  );
});
