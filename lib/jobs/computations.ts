import { indexedText, type IndexedText, type SearchText } from "../drafting/indexed-text";
import type { Publication } from "../formats/publication";

/** What `compute` can run: functions that need no store. Arguments and results must be plain data. */
export const computations = {
  indexTexts: (texts: readonly SearchText[]): IndexedText[] => texts.map(indexedText),
  writePdf: async (publication: Publication): Promise<Uint8Array> =>
    (await import("../formats/pdf/write")).writePdf(publication),
  writeWord: async (publication: Publication): Promise<Uint8Array> =>
    (await import("../formats/docx/write/document")).writeWord(publication),
};

export type Computations = typeof computations;
