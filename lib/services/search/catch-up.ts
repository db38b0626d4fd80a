import { parseRow } from "../../records/json";
import type { Database, Transaction } from "../../store/database";
import { lock } from "../../store/lock";
import { addEntries, linesOf, type NewEntry } from "./entries";

const batchSize = 500;

async function revisionEntries(transaction: Transaction, ids: string[]): Promise<NewEntry[]> {
  const revisions = await transaction.revision.findMany({
    where: { id: { in: ids } },
    include: { texts: { omit: { marked: true } } },
  });
  const letters = await transaction.circularText.findMany({
    where: { circularId: { in: revisions.map(({ circularId }) => circularId) } },
  });
  return [
    ...letters.map(({ circularId, language, subject: title, letter }): NewEntry => {
      return {
        kind: "circular",
        sourceId: circularId,
        circularId,
        language,
        title,
        lines: linesOf(letter, ""),
      };
    }),
    ...revisions.flatMap(({ id: sourceId, circularId, rule, texts }) =>
      texts.map(parseRow).map(({ language, title, markdown, reasons }): NewEntry => {
        const given = reasons.flatMap((reason) => linesOf(reason.markdown, reason.provision ?? ""));
        return {
          kind: "circular",
          sourceId,
          circularId,
          rule,
          language,
          title,
          lines: [...linesOf(markdown), ...given],
        };
      }),
    ),
  ];
}

async function commentEntries(transaction: Transaction, ids: string[]): Promise<NewEntry[]> {
  const comments = await transaction.comment.findMany({
    where: { id: { in: ids } },
    include: {
      revision: { select: { rule: true, circularId: true } },
      submission: { select: { language: true } },
    },
  });
  return comments.map(
    ({ id: sourceId, receipt: title, provision, text, proposedText, revision, submission }) => {
      const address = provision ?? "";
      const lines = [{ address, text }, ...linesOf(proposedText ?? "", address)];
      return { kind: "comment", sourceId, ...revision, ...submission, title, lines };
    },
  );
}

/** Indexing waits for the next search, so that it never slows a submission at the deadline. */
export async function catchUp(database: Database): Promise<void> {
  while (await database.searchBacklog.findFirst()) {
    await database.$transaction(
      async (transaction) => {
        await lock(transaction, "search");
        const batch = await transaction.searchBacklog.findMany({ take: batchSize });
        const ids = (kind: string): string[] =>
          batch.filter((each) => each.kind === kind).map(({ sourceId }) => sourceId);
        await addEntries(transaction, await revisionEntries(transaction, ids("revision")));
        await addEntries(transaction, await commentEntries(transaction, ids("comment")));
        await transaction.searchBacklog.deleteMany({
          where: { sourceId: { in: batch.map(({ sourceId }) => sourceId) } },
        });
      },
      { maxWait: 30_000, timeout: 120_000 },
    );
  }
}
