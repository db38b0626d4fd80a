import { redirect } from "next/navigation";
import { namedBy } from "@/lib/services/search/named";
import { kinds, search } from "@/lib/services/search/search";
import { PageHeading } from "../components/frame/page-heading";
import { Pager } from "../components/pager";
import { announcementPath, circularPath, rulePath, withQuery } from "../paths";
import { definePage } from "../server/define-page";
import { HitView } from "./hit";

const path = "/search";
const size = 10;

export default definePage(async ({ context, query, locale, translate }) => {
  const q = query.q?.trim();
  // Only a bare query that could be a name goes straight there. The tabs still search for it.
  if (q && /\d/.test(q) && Object.keys(query).length === 1) {
    const { rule, circular, announcement } = await namedBy(context, q);
    if (rule) redirect(rulePath(rule));
    if (circular) redirect(circularPath(circular));
    if (announcement) redirect(announcementPath(announcement.meetingNumber, announcement.number));
  }
  const page = q ? await search(context, { lang: locale, ...query, limit: size }) : undefined;
  return (
    <div className="stack medium">
      <PageHeading title={translate("frame.search")}>{translate("search.lead")}</PageHeading>
      <form className="actions" role="search">
        <input
          className="grows"
          type="search"
          name="q"
          dir="auto"
          maxLength={200}
          required
          autoFocus={!q}
          defaultValue={q}
          aria-label={translate("search.words")}
        />
        <button className="button primary">{translate("frame.search")}</button>
      </form>
      {page && (
        <>
          <div className="actions apart">
            <nav className="tabs" aria-label={translate("search.kinds")}>
              {[undefined, ...kinds].map((kind) => (
                <a
                  key={kind ?? "all"}
                  href={withQuery(path, { q, kind, offset: 0 })}
                  aria-current={kind === query.kind || undefined}
                >
                  {translate(`search.in.${kind ?? "all"}`)}
                </a>
              ))}
            </nav>
            <p className="muted" role="status">
              {translate("search.count", { count: page.total })}
            </p>
          </div>
          {page.partial && <p className="notice">{translate("search.partial")}</p>}
          {page.items.length === 0 ? (
            <p className="empty">{translate("search.none")}</p>
          ) : (
            <ol className="card rows">
              {page.items.map((hit, index) => (
                <HitView key={index} {...{ hit, locale, translate }} />
              ))}
            </ol>
          )}
          <Pager {...{ page, size, path, query, translate }} />
        </>
      )}
    </div>
  );
});
