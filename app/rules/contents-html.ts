import { escapeHtml, htmlElement } from "@/lib/formats/html/escape";
import { formatDate } from "@/lib/messages/dates";
import type { BookChapter, BookContents, ShownEntry, Worded } from "@/lib/services/rules/contents";
import type { RuleSummary } from "@/lib/services/rules/list";
import { chapterPath, rulePath } from "../paths";
import type { Query } from "../server/define-page";
import type { Wording } from "../server/locale";
import styles from "./rules.module.css";

// Written as a string, since React takes several times as long over a few hundred lines.

export interface BookSetting extends Wording {
  readonly query: Query;
}

export function wordedHtml({ title, language }: Worded): string {
  return htmlElement("bdi", { lang: language }, escapeHtml(title));
}

/** Nothing for a Rule that is simply in force. */
export function statusHtml(summary: RuleSummary, { locale, translate }: Wording): string {
  const { status, appliesFrom, changesOn, reconstructed } = summary;
  const badge = (kind: string, words: string): string =>
    htmlElement("span", { class: `badge ${kind}` }, escapeHtml(words));
  if (changesOn)
    return badge(
      "accent",
      translate("rulebook.changesOn", { date: formatDate(changesOn, locale) }),
    );
  if (reconstructed) return badge("caution", translate("rules.reconstruction"));
  if (status === "in-force" || !appliesFrom) return "";
  return badge("", translate(`rules.status.${status}`, { date: formatDate(appliesFrom, locale) }));
}

/** A Rule that does not apply yet is shown as on its first day. */
export function pathOfEntry({ id, rule }: ShownEntry, { on, lang }: Query): string {
  return rulePath(id, { on: rule?.status === "future" ? rule.appliesFrom : on, lang });
}

function lineHtml(entry: ShownEntry, chapter: BookChapter, setting: BookSetting): string {
  const { id, kind, title, language, rule } = entry;
  if (kind === "heading") return htmlElement("li", { class: styles.between }, wordedHtml(entry));
  if (!rule) return "";
  const hasOwnTitle = title && title !== chapter.title;
  const words = htmlElement(
    hasOwnTitle ? "span" : "small",
    {},
    wordedHtml({ title: hasOwnTitle ? title : rule.firstWords, language }),
  );
  const link = htmlElement(
    "a",
    { href: pathOfEntry(entry, setting.query) },
    `<b><bdi>${escapeHtml(id)}</bdi></b> ${words}`,
  );
  return `<li>${link}${statusHtml(rule, setting)}</li>`;
}

function chapterHtml(
  chapter: BookChapter,
  setting: BookSetting,
  only?: ReadonlySet<string>,
): string {
  const entries = chapter.entries.filter(({ id }) => !only || only.has(id));
  if (entries.length === 0) return "";
  const { on, lang } = setting.query;
  const link = htmlElement(
    "a",
    { href: chapterPath(chapter.key, { on, lang }) },
    wordedHtml(chapter),
  );
  const lines = entries.map((entry) => lineHtml(entry, chapter, setting)).join("");
  return `<section><h3>${link}</h3>${lines && `<ul>${lines}</ul>`}</section>`;
}

/** Every Part and chapter, or those that hold one of `only`. */
export function contentsHtml(
  contents: BookContents,
  setting: BookSetting,
  only?: ReadonlySet<string>,
): string {
  const parts = contents.parts.map((part) => {
    const chapters = part.chapters.map((chapter) => chapterHtml(chapter, setting, only)).join("");
    const heading = `<h2>${wordedHtml(part)}</h2>`;
    return chapters && htmlElement("section", { class: styles.part }, heading + chapters);
  });
  return parts.join("");
}

/** A link to each chapter, by the key that the printed book has at the head of its pages. */
export function chapterLinksHtml({ chapters }: BookContents, { on, lang }: Query): string {
  const links = chapters.map(({ key, title }) =>
    htmlElement(
      "a",
      { href: chapterPath(key, { on, lang }), title },
      `<bdi>${escapeHtml(key)}</bdi>`,
    ),
  );
  return links.join(" ");
}
