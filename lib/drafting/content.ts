import { isDate } from "../procedure/calendar";
import type { Reason } from "../redline/marked/revision";
import type { Marker } from "../redline/redline";
import type { Language } from "../text/language";
import { canonical } from "./parsed";

/** The source as far as a translation renders it. Where the source now differs, it is stale. */
export interface Rendered {
  readonly title: string;
  readonly markdown: string;
  /** All of them, as one text. */
  readonly reasons: string;
}

/** What one save holds.  */
export interface DraftContent {
  readonly title: string;
  readonly markdown: string;
  readonly reasons: readonly Reason[];
  readonly suppresses: boolean;
  readonly effectiveDates: readonly string[];
  readonly rendered?: Rendered;
}

/** What the content of one language is measured against. */
export interface Baseline {
  readonly rule: string;
  readonly language: Language;
  /** The text that it would replace. Absent where the Rule has none in this language. */
  readonly former?: string;
  readonly formerTitle?: string;
  /** False for a new Rule. */
  readonly revises: boolean;
  /** Whether `former` comes from a circular and not from the rulebook. */
  readonly reconstructed: boolean;
  /** The marker that an imported circular gave. */
  readonly declared?: Marker;
  readonly unverified?: boolean;
  /** For a translation. */
  readonly source?: {
    readonly language: Language;
    readonly former: string;
    readonly formerTitle?: string;
    readonly content: DraftContent;
  };
}

export function renderingOf(
  source: Pick<DraftContent, "title" | "markdown" | "reasons">,
): Rendered {
  const reasons = source.reasons.map(({ markdown }) => canonical(markdown)).join("\n");
  return { title: source.title, markdown: source.markdown, reasons };
}

/** Without the reasons and dates that were begun and left empty. */
export function withoutBlanks(content: DraftContent): DraftContent {
  return {
    ...content,
    title: content.title.trim(),
    reasons: content.reasons.filter(({ markdown }) => markdown.trim()),
    effectiveDates: [...new Set(content.effectiveDates)].filter(isDate).sort(),
  };
}

export function isSameText(first: string, second: string): boolean {
  return first === second || canonical(first) === canonical(second);
}

function partsOf(content: DraftContent): { facts: string; texts: string[] } {
  const { title, markdown, reasons, suppresses, effectiveDates, rendered } = withoutBlanks(content);
  const provisions = reasons.map(({ provision }) => provision ?? "");
  const texts = [markdown, rendered?.markdown, rendered?.reasons].map((text) => text ?? "");
  return {
    facts: JSON.stringify([title, suppresses, effectiveDates, provisions, rendered?.title]),
    texts: [...texts, ...reasons.map((reason) => reason.markdown)],
  };
}

export function isSameContent(
  first: DraftContent,
  second: DraftContent,
  sameText = isSameText,
): boolean {
  const [one, other] = [partsOf(first), partsOf(second)];
  return (
    one.facts === other.facts && one.texts.every((text, at) => sameText(text, other.texts[at]))
  );
}

export type { Reason };
