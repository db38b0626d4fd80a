import { MissingLanguage } from "@/app/components/document/switches";
import { PageHeading } from "@/app/components/frame/page-heading";
import { chapterPath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { readContents } from "@/lib/services/rules/contents";
import { passageHtml } from "../entry-html";
import styles from "../rules.module.css";
import { Turn } from "../turn";

export default definePage(async ({ context, query, locale, translate }) => {
  const { front, chapters } = await readContents(context, { lang: locale, ...query });
  const kept = { on: query.on, lang: query.lang };
  const html = front.map((entry) => passageHtml(entry, { query, locale, translate })).join("");
  const first = chapters.at(0);
  return (
    <div className="stack medium">
      <PageHeading
        above={<a href={withQuery("/rules", kept)}>{translate("frame.rulebook")}</a>}
        title={translate("book.introduction")}
      />
      {front.length === 0 ? (
        <p className="empty">{translate("book.noIntroduction")}</p>
      ) : (
        <>
          <MissingLanguage
            wanted={query.lang ?? locale}
            shown={front[0].language}
            translate={translate}
          />
          <article
            className={`sheet ${styles.chapter}`}
            dangerouslySetInnerHTML={{ __html: html }}
          />
        </>
      )}
      <Turn
        next={first && { href: chapterPath(first.key, kept), name: first.title }}
        translate={translate}
      />
    </div>
  );
});
