import { randomUUID } from "node:crypto";
import type { RevisionRow } from "../../records/circular";
import type { LoadedDraft } from "../../records/draft";
import { proposalOf } from "../../records/draft-content";
import { carryIds } from "../../redline/identity";
import { writeMarked } from "../../redline/marked/write";
import type { Work } from "../context";
import { idsAfterCorrection } from "./provision-ids";

/** Freezes a draft as a revision, with its redline as computed today. */
export async function circulate(
  { transaction }: Work,
  draft: LoadedDraft,
  into: { readonly circularId: string; readonly corrigendumId?: string },
  replaced?: RevisionRow,
): Promise<void> {
  const { rule, effectiveDates } = draft;
  const proposals = draft.texts.map(({ language }) => proposalOf(draft, language));
  const formerIds = draft.base?.provisionIds ?? {};
  const texts = proposals.map(({ language, title, notice, markdown, redline, ...proposal }) => {
    const { reasons } = proposal;
    const marked = writeMarked(
      { rule, language, effectiveDates, redline, reasons },
      { full: true },
    );
    return {
      language,
      title,
      notice,
      markdown,
      marked,
      reasons,
      reconstructed: proposal.reconstructed,
    };
  });
  const redlines = proposals.map(({ redline }) => redline);
  const ids = carryIds(redlines, formerIds, randomUUID);
  await transaction.revision.create({
    data: {
      ...into,
      draftId: draft.id,
      rule,
      baseId: draft.baseId,
      annex: draft.annex ?? 1,
      place: draft.place ?? 0,
      language: draft.language,
      marker: proposals[0].marker,
      effectiveDates,
      provisionIds: replaced
        ? await idsAfterCorrection(transaction, replaced, { baseId: draft.baseId, proposals, ids })
        : ids,
      imported: draft.imported && { ...draft.imported },
      texts: { createMany: { data: texts } },
    },
  });
}
