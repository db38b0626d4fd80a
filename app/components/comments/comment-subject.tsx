import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { UnsentContent } from "@/lib/services/submissions/comment";
import { addressInWords } from "@/lib/text/address-words";
import styles from "./comments.module.css";

interface Props {
  readonly comment: Pick<UnsentContent, "kind" | "quote" | "textLanguage">;
  readonly translate: Translate;
}

/** A comment's kind and the words that it quotes, where it has them. */
export function CommentSubject({
  comment: { kind, quote, textLanguage },
  translate,
}: Props): ReactNode {
  return (
    <>
      {kind && <p className="hint">{translate(`comments.kind.${kind}`)}</p>}
      {quote && (
        <blockquote className={styles.quote} lang={textLanguage ?? undefined} dir="auto">
          {quote}
        </blockquote>
      )}
    </>
  );
}

export function placeInWords(
  { rule, provision }: Pick<UnsentContent, "rule" | "provision">,
  translate: Translate,
): string {
  const name = translate("terms.rule", { rule });
  return provision ? `${name}, ${addressInWords(provision, translate)}` : name;
}
