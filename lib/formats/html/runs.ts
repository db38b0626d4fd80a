import { styleTags } from "../../text/markdown/escape";
import type { Change, Inline } from "../../text/tree";
import { embeddedImage, isSafeLink } from "../addresses";
import { escapeHtml, htmlElement } from "./escape";
import { changedMathHtml, mathHtml } from "./math";
import { anchorOf, type HtmlSetting, shows } from "./setting";

function contentOf(run: Inline, { translate, scope, clean, side }: HtmlSetting): string {
  switch (run.type) {
    case "text":
      return escapeHtml(run.text);
    case "code":
      return htmlElement("code", {}, escapeHtml(run.text));
    case "math":
      return mathHtml(run.latex, false);
    case "image": {
      const { url, alt, title } = run;
      if (embeddedImage(url)) return htmlElement("img", { src: url, alt, title });
      const name = translate("document.image", { name: alt || url.slice(0, 80) });
      return htmlElement("span", { class: "omission" }, escapeHtml(name));
    }
    case "lineBreak":
      return "<br>";
    case "footnoteCall": {
      const attributes = {
        href: `#${anchorOf(`note ${run.name}`, scope)}`,
        "aria-label": translate("document.footnote", { name: run.name }),
      };
      const sign = (side === "before" && run.formerName) || run.name;
      return `<sup class="call">${htmlElement("a", attributes, escapeHtml(sign))}</sup>`;
    }
    case "omission":
      return htmlElement(
        "span",
        { class: "omission", lang: translate.locale, "data-omission": "true" },
        escapeHtml(translate("document.omission")),
      );
    case "paragraphBreak":
      return `${clean ? "" : "¶"}${side || run.change?.kind === "insert" ? "<br>" : ""}`;
  }
}

function styled(run: Inline, content: string): string {
  let html = content;
  for (const style of run.styles ?? []) html = htmlElement(styleTags[style], {}, html);
  if (!run.link || run.type === "footnoteCall" || !isSafeLink(run.link.url)) return html;
  return htmlElement("a", { href: run.link.url, title: run.link.title, rel: "noreferrer" }, html);
}

/** `terms`: the change is a formula whose changed terms carry the mark themselves. */
export function markedHtml(
  html: string,
  change: Change | undefined,
  setting: HtmlSetting,
  terms = false,
): string {
  if (!change || setting.clean || !html) return html;
  const names = [change.move && "moved", terms && "terms"].filter(Boolean).join(" ");
  return htmlElement(change.kind === "insert" ? "ins" : "del", { class: names }, html);
}

function replacedFormula(
  run: Inline,
  next: Inline | undefined,
  setting: HtmlSetting,
): string | undefined {
  if (run.type !== "math" || next?.type !== "math" || setting.clean) return undefined;
  if (run.change?.kind !== "delete" || next.change?.kind !== "insert") return undefined;
  const { before, after, terms } = changedMathHtml(run.latex, next.latex, false);
  const side = (each: Inline, html: string): string =>
    shows(setting, each.change) ? markedHtml(styled(each, html), each.change, setting, terms) : "";
  return side(run, before) + side(next, after);
}

/** `whole` is the change of the block, which its runs share unless they have their own. */
export function runsHtml(runs: readonly Inline[], setting: HtmlSetting, whole?: Change): string {
  let html = "";
  let pending = "";
  let change: Change | undefined;
  const flush = (): void => {
    html += markedHtml(pending, change, setting);
    pending = "";
  };
  for (let index = 0; index < runs.length; index += 1) {
    const run = runs[index];
    const formulas = replacedFormula(run, runs[index + 1], setting);
    if (formulas !== undefined) {
      flush();
      html += formulas;
      index += 1;
    } else if (shows(setting, run.change)) {
      const own = run.change ?? whole;
      if (own?.kind !== change?.kind || own?.move !== change?.move) flush();
      change = own;
      pending += styled(run, contentOf(run, setting));
    }
  }
  flush();
  return html;
}
