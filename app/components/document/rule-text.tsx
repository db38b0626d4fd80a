import type { ReactNode } from "react";
import { blockHtml } from "@/lib/formats/html/blocks";
import { escapeHtml, htmlElement } from "@/lib/formats/html/escape";
import { anchorOf, type HtmlSetting } from "@/lib/formats/html/setting";
import { directionOf, type Language } from "@/lib/text/language";
import { provisionsOf } from "@/lib/text/provisions";
import type { Tree } from "@/lib/text/tree";

interface Props extends HtmlSetting {
  readonly tree: Tree;
  readonly language: Language;
  /** A link in the margin of a provision. With a `tag`, that is always in sight. */
  readonly marginOf?: (
    address: string,
  ) => { href: string; label: string; tag?: string } | undefined;
}

export function cleanTextHtml({ tree, marginOf, ...setting }: Omit<Props, "language">): string {
  const rows = provisionsOf(tree).map(({ index, address }) => {
    const text = htmlElement("div", { class: "text" }, blockHtml(tree.blocks[index], setting));
    const id = anchorOf(address, setting.scope);
    const margin = marginOf?.(address);
    const link = margin
      ? htmlElement(
          "a",
          {
            class: margin.tag ? "story tagged" : "story",
            href: margin.href,
            title: margin.label,
            lang: setting.translate.locale,
            dir: "auto",
          },
          escapeHtml(margin.tag ?? margin.label),
        )
      : "";
    return htmlElement(
      "div",
      { class: "provision", id },
      htmlElement("div", { class: "entry" }, text) + link,
    );
  });
  return rows.join("");
}

/** A text with no changes to show, with an anchor on each provision. */
export function CleanText({ language, ...props }: Props): ReactNode {
  return (
    <div
      className="document rule-text"
      lang={language}
      dir={directionOf(language)}
      dangerouslySetInnerHTML={{ __html: cleanTextHtml(props) }}
    />
  );
}
