import { parseRow } from "../../records/json";
import { cosignersAfter } from "../../records/submission";
import type { Transaction } from "../../store/database";
import { addEntries, type NewEntry } from "./entries";

/** Gives what these administrations are found by: their symbols, and their names in every language. */
async function loadNames(
  transaction: Transaction,
): Promise<(symbols: readonly string[]) => string[]> {
  const rows = (await transaction.administration.findMany()).map(parseRow);
  const bySymbol = new Map(rows.map(({ symbol, names }) => [symbol, Object.values(names)]));
  return (symbols) => symbols.flatMap((symbol) => [symbol, ...(bySymbol.get(symbol) ?? [])]);
}

export async function indexComments(transaction: Transaction, ids: string[]): Promise<void> {
  const namesOf = await loadNames(transaction);
  const comments = await transaction.comment.findMany({
    where: { id: { in: ids } },
    include: {
      revision: { select: { rule: true, circularId: true } },
      submission: {
        select: {
          language: true,
          administrationSymbol: true,
          acts: { orderBy: { number: "asc" } },
        },
      },
    },
  });
  const entries = comments.map(({ id, receipt, revision, submission, ...comment }): NewEntry => {
    const { acts, ...sender } = submission;
    const address = comment.provision ?? "";
    return {
      kind: "comment",
      sourceId: id,
      ...revision,
      ...sender,
      title: receipt,
      names: [
        revision.rule,
        receipt,
        ...namesOf([sender.administrationSymbol, ...cosignersAfter(acts)]),
      ],
      parts: [
        { address, text: comment.text },
        { address, markdown: comment.proposedText ?? "" },
      ],
    };
  });
  await addEntries(transaction, entries);
}

export async function indexRuleComments(transaction: Transaction, ids: string[]): Promise<void> {
  const namesOf = await loadNames(transaction);
  const comments = await transaction.ruleComment.findMany({
    where: { id: { in: ids }, returned: null },
  });
  await addEntries(
    transaction,
    comments.map(({ id: sourceId, rule, number, administrationSymbol, language, text }) => ({
      kind: "comment",
      sourceId,
      language,
      rule,
      number,
      administrationSymbol,
      title: "",
      names: [rule, ...namesOf([administrationSymbol])],
      parts: [{ address: "", text }],
    })),
  );
}
