import { headers } from "next/headers";
import { Input } from "../components/form/field";
import { PageHeading } from "../components/frame/page-heading";
import { definePage } from "../server/define-page";
import { siteUrlOf } from "./answer";

const programs = ["outlook", "google", "apple"] as const;

export default definePage(async ({ locale, translate }) => {
  const site = siteUrlOf(await headers());
  const calendar = `${site}/feeds/deadlines.ics?lang=${locale}`;
  const feed = `${site}/feeds/circulars.atom?lang=${locale}`;
  return (
    <div className="stack medium">
      <link
        rel="alternate"
        type="application/atom+xml"
        href={feed}
        title={translate("notices.feed.atom")}
      />
      <PageHeading title={translate("feeds.title")} />
      <section className="card stack">
        <h2>{translate("notices.feed.calendar")}</h2>
        <p>{translate("feeds.calendarLead")}</p>
        <p>
          <a className="button primary" href={calendar.replace(/^https?:/, "webcal:")}>
            {translate("feeds.subscribe")}
          </a>
        </p>
        <Input
          name="calendar"
          label={translate("feeds.calendarAddress")}
          value={calendar}
          dir="ltr"
          readOnly
        />
        <ul>
          {programs.map((program) => (
            <li key={program}>{translate(`feeds.${program}`)}</li>
          ))}
        </ul>
        <p className="muted">
          {translate("feeds.fileWarning")} <a href={calendar}>{translate("feeds.download")}</a>
        </p>
      </section>
      <section id="circulars" className="card stack">
        <h2>{translate("notices.feed.atom")}</h2>
        <Input name="feed" label={translate("feeds.feedAddress")} value={feed} dir="ltr" readOnly />
      </section>
    </div>
  );
});
