import type { Transaction } from "../store/database";
import { frozenRulesOf } from "./board-document";
import type { BureauResponse } from "./bureau-work";
import { loadCircular, type LoadedCircular } from "./circular";
import type { Context } from "./context";
import { isSettled } from "./decision";
import { revisionIdsOf } from "./dossier";

/** By comment: the responses last issued to the Board, or those that stood at its decision. */
export async function responsesPublishedOn(
  database: Transaction,
  circular: LoadedCircular,
): Promise<Map<string, BureauResponse>> {
  // No document is issued, and nothing decided, while comments are open for the first time.
  if (circular.stage === "open" && circular.corrigenda.length === 0) return new Map();
  const documents = await database.boardDocument.findMany({
    where: { content: { contains: JSON.stringify(circular.id) } },
    orderBy: [{ meetingNumber: "asc" }, { revision: "asc" }],
  });
  const settled = circular.revisions.filter(isSettled);
  const pending = new Map(
    circular.revisions
      .filter((revision) => !isSettled(revision))
      .flatMap((revision) =>
        revisionIdsOf(circular, revision).map((id) => [id, revision.rule] as const),
      ),
  );
  // Of the documents that hold a Rule, the last one counts.
  const issued = new Map(
    documents
      .flatMap(frozenRulesOf)
      .filter(({ revisionId }) => pending.has(revisionId))
      .map((frozen) => [pending.get(frozen.revisionId), frozen.responses]),
  );
  const final = await database.commentResponse.findMany({
    where: {
      comment: {
        revisionId: { in: settled.flatMap((revision) => revisionIdsOf(circular, revision)) },
      },
    },
  });
  const responses = [...[...issued.values()].flat(), ...final];
  return new Map(responses.map((response) => [response.commentId, response]));
}

export async function publishedResponses(
  { database, actor }: Context,
  id: string,
): Promise<Map<string, BureauResponse>> {
  return responsesPublishedOn(database, await loadCircular(database, actor, id));
}
