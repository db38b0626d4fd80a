import { loadCircular } from "../circulars/circular";
import type { Context } from "../context";
import { frozenRulesOf } from "../meetings/frozen";
import { isSettled } from "./decision";
import { revisionIdsOf } from "./dossier";
import type { BureauResponse } from "./working";

/** By comment: the responses last issued to the Board, or those that stood at its decision. */
export async function publishedResponses(
  { database, actor }: Context,
  id: string,
): Promise<Map<string, BureauResponse>> {
  const circular = await loadCircular(database, actor, id);
  const documents = await database.boardDocument.findMany({
    where: { content: { contains: JSON.stringify(circular.id) } },
    orderBy: { issuedAt: "asc" },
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
  const responses = [...[...issued.values()].flat(), ...(final as BureauResponse[])];
  return new Map(responses.map((response) => [response.commentId, response]));
}

/** How many of a submission's comments have a published response. */
export async function countResponses(
  context: Context,
  id: string,
  receipt: string,
): Promise<number> {
  const responses = await publishedResponses(context, id);
  const comments = await context.database.comment.findMany({
    where: { receipt },
    select: { id: true },
  });
  return comments.filter((comment) => responses.has(comment.id)).length;
}
