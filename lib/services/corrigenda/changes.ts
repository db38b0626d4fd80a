import { isDeepStrictEqual } from "node:util";
import type { Reason } from "../../drafting/content";
import { treeOf } from "../../drafting/parsed";
import type { LoadedDraft } from "../../records/draft";
import { compareTrees } from "../../redline/compare";
import type { Redline } from "../../redline/redline";
import { chooseText, type Language, languages } from "../../text/language";

interface Text {
  readonly language: Language;
  readonly title: string;
  readonly markdown: string;
  readonly reasons: readonly Reason[];
}

/** What a revision, or a draft, puts before administrations. */
export interface Proposed {
  readonly baseId: string | null;
  readonly effectiveDates: readonly string[];
  readonly texts: readonly Text[];
}

type Pair<Value> = readonly [before: Value, after: Value];

export interface TextChange {
  readonly language: Language;
  /** Absent where only one of the two has this language. */
  readonly text?: Redline;
  readonly reasons?: Redline;
  readonly title?: Pair<string>;
  readonly presence?: "added" | "removed";
}

/** What a correction changes in the proposal that it replaces. */
export interface CorrectionChanges {
  /** One for each language in which anything differs, the reader's first. */
  readonly texts: readonly TextChange[];
  readonly effectiveDates?: Pair<readonly string[]>;
  /** Whether it stands on a later text in force. */
  readonly rebased: boolean;
}

export function proposedByDraft({
  baseId,
  effectiveDates,
  suppresses,
  texts,
}: LoadedDraft): Proposed {
  return {
    baseId,
    effectiveDates,
    texts: texts.map((text) => (suppresses ? { ...text, markdown: "" } : text)),
  };
}

function textChange(language: Language, before?: Text, after?: Text): TextChange[] {
  if (!before || !after)
    return before === after ? [] : [{ language, presence: after ? "added" : "removed" }];
  const compared = (read: (text: Text) => string): Redline =>
    compareTrees(treeOf(read(before)), treeOf(read(after)));
  const text =
    before.markdown === after.markdown ? undefined : compared(({ markdown }) => markdown);
  const reasons = isDeepStrictEqual(before.reasons, after.reasons)
    ? undefined
    : compared((each) => each.reasons.map(({ markdown }) => markdown).join("\n\n"));
  const title = before.title === after.title ? undefined : ([before.title, after.title] as const);
  return text || reasons || title ? [{ language, text, reasons, title }] : [];
}

export function compareProposals(
  before: Proposed,
  after: Proposed,
  wanted?: Language,
): CorrectionChanges {
  const first = chooseText(after.texts, wanted).language;
  const texts = [...new Set([first, ...languages])].flatMap((language) => {
    const [earlier, later] = [before, after].map((each) =>
      each.texts.find((text) => text.language === language),
    );
    return textChange(language, earlier, later);
  });
  const sameDates = isDeepStrictEqual(before.effectiveDates, after.effectiveDates);
  return {
    texts,
    effectiveDates: sameDates ? undefined : [before.effectiveDates, after.effectiveDates],
    rebased: before.baseId !== after.baseId,
  };
}

export function changesAnything({ texts, effectiveDates, rebased }: CorrectionChanges): boolean {
  return texts.length > 0 || effectiveDates !== undefined || rebased;
}
