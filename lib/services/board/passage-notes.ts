import type { Translate } from "../../messages/translator";
import type { ProposedStretch } from "../../redline/merge/combine";
import { addressInWords } from "../../text/address-words";
import type { Language } from "../../text/language";

/** What a reader must know of a combined text. `language` is its own, where that is not the reader's. */
export function passageNotes(
  { conflicts, composites = [], adjustments = [] }: ProposedStretch,
  translate: Translate,
  language?: Language,
): string[] {
  const causes = conflicts.flatMap(({ cause, places = [] }) => {
    if (!cause) return [];
    const named = places.filter(Boolean).map((address) => addressInWords(address, translate));
    const where = named.length > 1 && translate("merging.places", { places: named.join(", ") });
    return [translate(`merging.cause.${cause}`), where].filter(Boolean).join(" ");
  });
  const settled = conflicts.filter((conflict) => conflict.settled).length;
  const notes = [
    language &&
      translate("merging.inLanguage", { language: translate(`terms.language.${language}`) }),
    ...causes,
    settled > 0 &&
      (settled === conflicts.length
        ? translate("merging.settled")
        : translate("merging.someSettled", { count: settled })),
    ...adjustments.map(({ kind, before, after }) =>
      translate(`merging.${kind}`, { before, after }),
    ),
    ...composites.map(({ text }) => translate("merging.composite", { text })),
  ];
  return [...new Set(notes.filter((note) => typeof note === "string"))];
}
