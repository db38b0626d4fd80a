import { blocksHtml } from "@/lib/formats/html/blocks";
import { escapeHtml, htmlElement } from "@/lib/formats/html/escape";
import type { MessageKey } from "@/lib/messages/catalogue";
import type { Translate } from "@/lib/messages/translator";
import { type ProposedChange, redlineAgainst } from "@/lib/records/proposed-change";
import type { Redline } from "@/lib/redline/redline";
import { directionOf } from "@/lib/text/language";

/**
 * An administration's text, against the Bureau's and against the text in force, for `ProposedText`.
 * It is HTML so that the answer to a save can carry it.
 */
export function proposedChangeHtml(
  change: ProposedChange,
  rule: string,
  translate: Translate,
): string {
  const { text, entry } = change;
  const shown = ({ entries }: Redline): string => {
    // Of a whole Rule, only what differs.
    const blocks = entries
      .filter(({ marker }) => entry !== undefined || marker !== "NOC")
      .map(({ block }) => block);
    const html = blocksHtml(blocks, { scope: rule, headingLevel: 3, translate });
    const prose = { class: "document prose", lang: text.language, dir: directionOf(text.language) };
    return htmlElement("div", prose, htmlElement("div", { class: "text" }, html));
  };
  const hint = (name: string, key: MessageKey): string =>
    htmlElement(name, { class: "hint" }, escapeHtml(translate(key)));

  const circulated = redlineAgainst(change, "circulated");
  const html =
    shown(circulated) + (circulated.marker === "NOC" ? hint("p", "comments.sameAsCirculated") : "");
  const bureau = entry === undefined ? text.redline : text.redline.entries[entry];
  if (bureau.marker === "NOC") return html;
  const inForce = redlineAgainst(change, "in-force");
  if (inForce.marker === "NOC") return html + hint("p", "comments.sameAsInForce");
  const folded = hint("summary", "comments.againstInForce") + shown(inForce);
  return html + htmlElement("details", { class: "screen-only" }, folded);
}
