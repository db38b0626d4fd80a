import { type FrontMatter, splitFrontMatter } from "../text/front-matter";
import { type Language, isLanguage } from "../text/language";
import { parseMarkdown } from "../text/markdown/parse";
import { writeMarkdown } from "../text/markdown/write";
import { compareTrees } from "./compare";
import { guessLanguage } from "./guess-language";
import { isMarked, readMarked } from "./marked/read";
import { writeMarked } from "./marked/write";
import type { Redline } from "./redline";
import { type Resolution, resolveRedline } from "./resolve";

export interface RedlineOptions {
  /** Prints unchanged text in place of NOC. */
  readonly full?: boolean;
  readonly language?: Language;
  readonly rule?: string;
}

function opened(text: string): FrontMatter {
  return splitFrontMatter(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
}

/** Compares two plain texts. Front matter describes a text and is no part of it. */
export function readPair(
  before: string,
  after: string,
  options: RedlineOptions = {},
): { rule?: string; language: Language; redline: Redline } {
  const former = opened(before);
  const proposed = opened(after);
  const fields = { ...former.fields, ...proposed.fields };
  const rule = options.rule ?? (typeof fields.rule === "string" ? fields.rule : undefined);
  const language =
    options.language ??
    (isLanguage(fields.language)
      ? fields.language
      : guessLanguage(proposed.body.trim() || former.body));
  const redline = compareTrees(parseMarkdown(former.body), parseMarkdown(proposed.body));
  return { rule, language, redline };
}

export function redlineMarkdown(
  before: string,
  after: string,
  options: RedlineOptions = {},
): string {
  return writeMarked(readPair(before, after, options), { full: options.full ?? false });
}

/** Canonical Markdown from marked or plain Markdown. `base` is the old text, to fill in NOC. */
export function resolveMarkdown(
  text: string,
  resolution: Resolution,
  options: { readonly base?: string } = {},
): string {
  if (!isMarked(text)) return writeMarkdown(parseMarkdown(opened(text).body));
  const base = options.base === undefined ? undefined : parseMarkdown(opened(options.base).body);
  return writeMarkdown(resolveRedline(readMarked(text, { base }).redline, resolution));
}
