import type { ReactNode } from "react";
import { Prose } from "@/app/components/document/prose";
import type { HtmlSetting } from "@/lib/formats/html/setting";
import { compareTrees } from "@/lib/redline/compare";
import type { Language } from "@/lib/text/language";
import type { Block } from "@/lib/text/tree";

interface Props extends HtmlSetting {
  readonly before: readonly Block[];
  readonly after: readonly Block[];
  readonly language: Language;
}

export function asLine(text: string): Block[] {
  return text ? [{ type: "paragraph", runs: [{ type: "text", text }] }] : [];
}

/** A short text with its changes marked, and no margin for markers. */
export function Changes({ before, after, ...setting }: Props): ReactNode {
  const { entries } = compareTrees({ blocks: before }, { blocks: after });
  return <Prose blocks={entries.map(({ block }) => block)} {...setting} />;
}
