import type { ReactNode } from "react";
import { blocksHtml } from "@/lib/formats/html/blocks";
import type { HtmlSetting } from "@/lib/formats/html/setting";
import { directionOf, type Language } from "@/lib/text/language";
import type { Block } from "@/lib/text/tree";

interface Props extends HtmlSetting {
  readonly blocks: readonly Block[];
  readonly language: Language;
}

/** Running text with no margin for labels: a letter, reasons, or one proposed provision. */
export function Prose({ blocks, language, ...setting }: Props): ReactNode {
  return (
    <div className="document prose" lang={language} dir={directionOf(language)}>
      <div className="text" dangerouslySetInnerHTML={{ __html: blocksHtml(blocks, setting) }} />
    </div>
  );
}
