import type { Publication } from "../formats/publication";

/** What `compute` can run: functions that need no store. Arguments and results must be plain data. */
export const computations = {
  writePdf: async (publication: Publication): Promise<Uint8Array> =>
    (await import("../formats/pdf/write")).writePdf(publication),
  writeWord: async (publication: Publication): Promise<Uint8Array> =>
    (await import("../formats/docx/write/document")).writeWord(publication),
};

export type Computations = typeof computations;
