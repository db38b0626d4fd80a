import { anyone } from "../../procedure/roles";
import { loadCircular } from "../../records/circular";
import { notReplaced } from "../../records/erratum";
import { responsesPublishedOn } from "../../records/published-responses";
import type { Transaction } from "../../store/database";
import { sha256 } from "../../store/hash";
import type { Language } from "../../text/language";
import { addEntries, type NewEntry } from "./entries";

const batchSize = 200;

/** Reasons are stored without a language. Their script tells it, or else the draft's is likeliest. */
function languageOfReasons(text: string, drafted: Language): Language {
  if (/\p{Script=Han}/u.test(text)) return "zh";
  if (/\p{Script=Arabic}/u.test(text)) return "ar";
  if (/\p{Script=Cyrillic}/u.test(text)) return "ru";
  return drafted === "fr" || drafted === "es" ? drafted : "en";
}

async function indexDecisions(transaction: Transaction, circularId: string): Promise<void> {
  const decisions = await transaction.decision.findMany({
    where: { revision: { circularId }, ...notReplaced },
    include: { revision: { select: { rule: true, language: true } } },
  });
  await transaction.searchEntry.deleteMany({ where: { kind: "decision", circularId } });
  await addEntries(
    transaction,
    decisions.map(({ id, meetingNumber, reasons, followUp, revision: { rule, language } }) => ({
      kind: "decision",
      sourceId: id,
      language: languageOfReasons(reasons, language),
      rule,
      circularId,
      meeting: meetingNumber,
      title: "",
      names: [rule],
      parts: [reasons, followUp].map((text) => ({ address: "", text })),
    })),
  );
}

/** Only what the public reads is indexed, so a response that is still being written is nowhere in it. */
async function indexResponses(transaction: Transaction, circularId: string): Promise<void> {
  const circular = await loadCircular(transaction, anyone, circularId);
  const published = await responsesPublishedOn(transaction, circular);
  const responses = [...published.values()].filter(({ reasons }) => reasons);
  // The id changes with the words, so that each decision does not index all responses again.
  const idOf = ({ commentId, reasons }: (typeof responses)[number]): string =>
    `${commentId} ${sha256(reasons)}`;
  const wanted = new Map(responses.map((response) => [idOf(response), response]));
  const missing = await transaction.$queryRaw<{ id: string }[]>`
    WITH wanted AS (SELECT unnest(${[...wanted.keys()]}::text[]) AS id), former AS (
      DELETE FROM "SearchEntry" WHERE kind = 'response' AND "circularId" = ${circularId}
        AND "sourceId" NOT IN (SELECT id FROM wanted))
    SELECT id FROM wanted EXCEPT SELECT "sourceId" FROM "SearchEntry" WHERE kind = 'response'`;
  for (let start = 0; start < missing.length; start += batchSize) {
    const batch = missing.slice(start, start + batchSize).map(({ id }) => wanted.get(id)!);
    const comments = await transaction.comment.findMany({
      where: { id: { in: batch.map(({ commentId }) => commentId) } },
      select: {
        id: true,
        provision: true,
        revision: { select: { rule: true, language: true } },
        submission: { select: { receipt: true, administrationSymbol: true } },
      },
    });
    const entries = comments.map(({ id, provision, revision, submission }): NewEntry => {
      const response = published.get(id)!;
      return {
        kind: "response",
        sourceId: idOf(response),
        language: languageOfReasons(response.reasons, revision.language),
        rule: revision.rule,
        circularId,
        administrationSymbol: submission.administrationSymbol,
        title: submission.receipt,
        names: [revision.rule],
        parts: [{ address: provision ?? "", text: response.reasons }],
      };
    });
    await addEntries(transaction, entries);
  }
}

/** The Board's reasons and the Bureau's responses on these circulars, as they now stand. */
export async function indexBoardWork(
  transaction: Transaction,
  circularIds: string[],
): Promise<void> {
  for (const circularId of circularIds) {
    await indexDecisions(transaction, circularId);
    await indexResponses(transaction, circularId);
  }
}
