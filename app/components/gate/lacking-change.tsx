import type { ReactNode } from "react";
import type { LanguageGap } from "@/lib/drafting/language-gaps";
import type { Translate } from "@/lib/messages/translator";
import type { Language } from "@/lib/text/language";
import type { Block } from "@/lib/text/tree";
import { Prose } from "../document/prose";
import styles from "./gate.module.css";

interface Props {
  readonly gap: LanguageGap;
  readonly rule: string;
  readonly translate: Translate;
}

/** A change as one language made it, beside the provision that still lacks it in another. */
export function LackingChange({ gap, rule, translate }: Props): ReactNode {
  const side = (
    name: "changeIn" | "nowIn",
    language: Language,
    blocks: readonly Block[],
  ): ReactNode =>
    blocks.length > 0 && (
      <div>
        <span className="hint">
          {translate(`adoption.gap.${name}`, { language: translate(`terms.language.${language}`) })}
        </span>
        <Prose {...{ blocks, language, translate }} scope={rule} headingLevel={3} />
      </div>
    );
  return (
    <div className={styles.change}>
      {side("changeIn", gap.madeIn, gap.change)}
      {side("nowIn", gap.language, gap.current)}
    </div>
  );
}
