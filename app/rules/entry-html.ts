import { LRUCache } from "lru-cache";
import { cleanTextHtml } from "@/app/components/document/rule-text";
import { rulePath, withQuery } from "@/app/paths";
import { treeOf } from "@/lib/drafting/parsed";
import { escapeHtml, htmlElement } from "@/lib/formats/html/escape";
import type { ChapterRule } from "@/lib/services/rules/chapter";
import type { ShownEntry } from "@/lib/services/rules/contents";
import { wholeRuleKey } from "@/lib/services/rules/history";
import { isPassage } from "@/lib/text/book-order";
import { directionOf, isLanguage, type Language } from "@/lib/text/language";
import { withLinks } from "./[id]/citations";
import { type BookSetting, pathOfEntry, statusHtml, wordedHtml } from "./contents-html";
import styles from "./rules.module.css";

export function ruleAnchor(rule: string): string {
  return `rule-${rule.replace(/\s+/g, "_")}`;
}

function documentHtml(language: Language, html: string): string {
  return htmlElement(
    "div",
    { class: "document rule-text", lang: language, dir: directionOf(language) },
    html,
  );
}

/** A heading, a note or a piece of front matter. A Part's or a chapter's title is the page's own. */
export function passageHtml(entry: ShownEntry, { translate }: BookSetting): string {
  const { kind, name, title, markdown, language } = entry;
  const heading = title && isPassage(entry) ? `<h2>${wordedHtml(entry)}</h2>` : "";
  const scope = `${kind} ${name}`;
  const text =
    markdown &&
    documentHtml(
      language,
      cleanTextHtml({ tree: treeOf(markdown), translate, scope, headingLevel: heading ? 2 : 1 }),
    );
  return heading || text ? `<section>${heading}${text}</section>` : "";
}

const written = new LRUCache<string, string>({
  maxSize: 24_000_000,
  sizeCalculation: (html, key) => html.length + key.length,
});

function ruleTextHtml(
  { id, language }: ShownEntry,
  text: ChapterRule,
  held: ReadonlySet<string>,
  setting: BookSetting,
): string {
  const { locale, translate, query } = setting;
  const cites = text.cites.filter((rule) => held.has(rule));
  const key = JSON.stringify([
    text.version.id,
    language,
    locale,
    query.on,
    query.lang,
    cites,
    [...text.tags],
  ]);
  const known = written.get(key);
  if (known) return known;
  const html = cleanTextHtml({
    tree: withLinks(treeOf(text.markdown), cites, query, id),
    ...{ translate, scope: id, headingLevel: 2 },
    marginOf(address) {
      const provision = text.provisionIds[address];
      const tag = text.tags.get(provision);
      const href = withQuery(`${rulePath(id)}/provisions/${provision}`, { lang: query.lang });
      return tag ? { href, tag, label: translate("rules.history") } : undefined;
    },
  });
  written.set(key, documentHtml(language, html));
  return documentHtml(language, html);
}

function caveatsHtml(
  { language }: ShownEntry,
  { version, notice }: ChapterRule,
  setting: BookSetting,
): string {
  const { translate, query, locale } = setting;
  const wanted = isLanguage(query.lang) ? query.lang : locale;
  const line = (kind: string, words: string | false | null): string =>
    words ? htmlElement("p", { class: kind, dir: "auto" }, escapeHtml(words)) : "";
  const names = {
    wanted: translate(`terms.language.${wanted}`),
    shown: translate(`terms.language.${language}`),
  };
  return [
    line("hint", wanted !== language && translate("document.missingLanguage", names)),
    line("notice", notice),
    line("notice caution", version.unverified && translate("document.unverified")),
    line("notice caution", version.reconstructed && translate("rules.reconstructed")),
    line(
      "hint",
      version.erratumNumber !== null &&
        translate("errata.correctedBy", { number: version.erratumNumber }),
    ),
  ].join("");
}

/** A Rule within its chapter. `held` are the Rules to which a citation can lead. */
export function ruleHtml(
  entry: ShownEntry,
  text: ChapterRule,
  held: ReadonlySet<string>,
  setting: BookSetting,
): string {
  const { id, title, rule } = entry;
  const tag = text.tags.get(wholeRuleKey);
  const heading = [
    htmlElement(
      "a",
      { class: styles.number, href: pathOfEntry(entry, setting.query) },
      `<bdi>${escapeHtml(id)}</bdi>`,
    ),
    title && wordedHtml(entry),
    tag && htmlElement("bdi", { class: "muted small" }, escapeHtml(tag)),
    rule && statusHtml(rule, setting),
  ];
  const body = text.markdown
    ? ruleTextHtml(entry, text, held, setting)
    : htmlElement("p", { class: "hint" }, escapeHtml(setting.translate("rules.noText")));
  const shown = rule?.status === "in-force" ? caveatsHtml(entry, text, setting) + body : "";
  return htmlElement(
    "section",
    { id: ruleAnchor(id) },
    `<h2>${heading.filter(Boolean).join(" ")}</h2>${shown}`,
  );
}
