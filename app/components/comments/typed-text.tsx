import type { ReactNode } from "react";
import type { Language } from "@/lib/text/language";
import styles from "./comments.module.css";

/** A case on a "Try this method" page. Whatever host it names, the link stays on this site. */
const methodAddress = /(https?:\/\/[\w.:-]+\/methods\/(?:b3|9\.27)\?[\w%=&+.#-]*\w)/;

/** What a person wrote, as text, in its own language and direction. */
export function TypedText({
  text,
  language,
}: {
  readonly text: string;
  readonly language?: Language;
}): ReactNode {
  return (
    <p className="typed" lang={language} dir="auto">
      {text.split(methodAddress).map((piece, index) =>
        index % 2 === 0 ? (
          piece
        ) : (
          <a key={index} dir="ltr" href={piece.slice(piece.indexOf("/methods/"))}>
            {piece}
          </a>
        ),
      )}
    </p>
  );
}

/** Shows what `proposedChangeHtml` gives. */
export function ProposedText({ html }: { readonly html?: string }): ReactNode {
  return html && <div className={styles.proposed} dangerouslySetInnerHTML={{ __html: html }} />;
}
