import type { Translate } from "../../messages/translator";
import { directionOf, type Language } from "../../text/language";
import { escapeHtml } from "./escape";

interface Message {
  readonly title: string;
  readonly detail: string;
  readonly link: { readonly href: string; readonly label: string };
}

/** A message as a page of its own, where the app's frame cannot be drawn round it. */
export function barePage(
  { title, detail, link }: Message,
  locale: Language,
  translate: Translate,
): string {
  return `<!doctype html>
<html lang="${locale}" dir="${directionOf(locale)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<body style="margin: 0; background: #f5f6f8; color: #1b2330; font: 1.05rem/1.5 system-ui, sans-serif">
<main style="max-inline-size: 32rem; margin: 15vh auto; padding: 1rem">
<p style="color: #566173">${escapeHtml(translate("frame.product"))}</p>
<h1 style="font: 600 1.8rem Georgia, serif">${escapeHtml(title)}</h1>
<p>${escapeHtml(detail)}</p>
<p><a href="${escapeHtml(link.href)}" style="color: #17508f">${escapeHtml(link.label)}</a></p>
</main>
</body>
</html>
`;
}
