import { PageHeading } from "@/app/components/frame/page-heading";
import { chapterPath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { escapeHtml, htmlElement } from "@/lib/formats/html/escape";
import { formatDate } from "@/lib/messages/dates";
import { chapterIn, readChapterRules } from "@/lib/services/rules/chapter";
import { readContents } from "@/lib/services/rules/contents";
import { DateForm } from "../../date-form";
import { passageHtml, ruleAnchor, ruleHtml } from "../../entry-html";
import styles from "../../rules.module.css";
import { Turn } from "../../turn";

export default definePage<"chapter">(async ({ context, params, query, locale, translate }) => {
  const contents = await readContents(context, { lang: locale, ...query });
  const chapter = chapterIn(contents, params.chapter);
  const texts = await readChapterRules(context, chapter);
  const part = contents.parts.find(({ key }) => key === chapter.part)!;
  const kept = { on: query.on, lang: query.lang };
  const setting = { query, locale, translate };
  const held = new Set(contents.rules.map(({ id }) => id));
  const entries = [...(part.chapters[0] === chapter ? part.entries : []), ...chapter.entries];
  const html = entries.map((entry) => {
    const text = texts.get(entry.id);
    return text ? ruleHtml(entry, text, held, setting) : passageHtml(entry, setting);
  });
  const links = [...texts.keys()].map((rule) =>
    htmlElement("a", { href: `#${ruleAnchor(rule)}` }, `<bdi>${escapeHtml(rule)}</bdi>`),
  );
  const at = contents.chapters.indexOf(chapter);
  const [previous, next] = [contents.chapters[at - 1], contents.chapters[at + 1]].map(
    (other) => other && { href: chapterPath(other.key, kept), name: other.title },
  );
  return (
    <div className="stack">
      <PageHeading
        above={
          <>
            <a href={withQuery("/rules", kept)}>{translate("frame.rulebook")}</a>
            <span aria-hidden>·</span>
            <bdi lang={part.language}>{part.title}</bdi>
          </>
        }
        title={chapter.title}
        language={chapter.language}
        actions={<DateForm on={contents.on} lang={query.lang} translate={translate} />}
      >
        {translate("rules.textOn", { date: formatDate(contents.on, locale) })}
      </PageHeading>
      <div className={styles.columns}>
        {links.length > 1 && (
          <nav
            className={`${styles.aside} card stack tight screen-only`}
            aria-labelledby="in-chapter"
          >
            <h2 id="in-chapter">{translate("book.inChapter")}</h2>
            <p className={styles.links} dangerouslySetInnerHTML={{ __html: links.join(" ") }} />
          </nav>
        )}
        <article
          className={`sheet ${styles.chapter}`}
          dangerouslySetInnerHTML={{ __html: html.join("") }}
        />
      </div>
      <Turn {...{ previous, next, translate }} />
    </div>
  );
});
