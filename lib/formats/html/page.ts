import { translatorFor } from "../../messages/translate";
import { describeStretch, foldRedline } from "../../redline/fold";
import { placesOf } from "../../redline/identity";
import type { Redline } from "../../redline/redline";
import { directionOf, type Language } from "../../text/language";
import { entryHtml, spokenCues } from "./entry";
import { escapeHtml, htmlElement } from "./escape";
import { anchorOf } from "./setting";
import { documentStyles } from "./styles";

const pageStyles = `
body { max-inline-size: 52rem; margin: 2.5rem auto; padding-inline: 1rem; color: #1b2330; }
h1 { font: 600 1.6rem Georgia, serif; border-block-end: 1px solid #dce0e6; padding-block-end: 0.75rem; }
h1 .marker { margin-inline-end: 0.75rem; font: 700 1rem system-ui, sans-serif; }
`;

interface RedlinePage {
  readonly title: string;
  readonly language: Language;
  readonly redline: Redline;
  /** Prints unchanged text in place of NOC. */
  readonly full?: boolean;
}

/** A redline as one HTML file that needs nothing else. */
export function redlinePage({ title, language, redline, full }: RedlinePage): string {
  const setting = { translate: translatorFor(language) };
  const places = placesOf(redline);
  const rows = redline.entries.map((entry, index) => {
    const html = htmlElement("div", { class: "entry" }, entryHtml(entry, "redline", setting));
    return `${htmlElement("div", { class: "provision", id: anchorOf(places[index].address) }, html)}\n`;
  });
  const stretches = foldRedline(redline, { keep: () => Boolean(full) }).map((stretch) => {
    const html = rows.slice(stretch.start, stretch.end).join("");
    if (!stretch.folded) return html;
    const words = escapeHtml(describeStretch(redline, stretch, language));
    return `<details class="fold"><summary><span class="marker">NOC</span> ${words}</summary>\n${html}</details>\n`;
  });
  const cues = Object.entries(spokenCues(setting)).map(([name, value]) => `${name}: ${value}`);
  return `<!doctype html>
<html lang="${language}" dir="${directionOf(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${pageStyles}${documentStyles}</style>
</head>
<body>
<main>
<h1><bdi class="marker">${redline.marker}</bdi> ${escapeHtml(title)}</h1>
${htmlElement("div", { class: "document redline", style: cues.join("; ") }, stretches.join(""))}
</main>
</body>
</html>
`;
}
