import { z } from "zod";
import { positions } from "../../procedure/positions";
import { isPosted } from "../../procedure/standing";
import type { Administration } from "../../records/administration";
import { loadCircular } from "../../records/circular";
import { type CircularSummary, circularSummaryOf } from "../../records/circular-summary";
import { frozenRevision } from "../../records/revision";
import { inReadingOrder, showComments, type ShownComment } from "../../records/shown-comments";
import { commentsWhere, signatoriesOf, submissionsOn } from "../../records/submission";
import type { Context } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { type Page, pageOf, pageQuery } from "../page";

const commentsQuery = pageQuery.extend({
  lang: languageInput.optional(),
  rule: requiredText(200).optional(),
  provision: requiredText(200).optional(),
  position: z.enum(positions).optional(),
  administration: requiredText(200).optional(),
});

export interface CommentsPage extends Page<ShownComment> {
  readonly circular: CircularSummary;
  /** Those that have comments posted, whatever was asked for. */
  readonly administrations: readonly Administration[];
}

/** The comments of current and of late submissions, in the order of the circular. */
export async function listComments(
  context: Context,
  id: string,
  sent: unknown = {},
): Promise<CommentsPage> {
  const { database, actor } = context;
  const query = checkInput(commentsQuery, sent);
  const { lang, rule, provision, position, administration } = query;
  const circular = await loadCircular(database, actor, id);
  const posted = (await submissionsOn(database, circular, lang)).filter(isPosted);
  const submissions = posted.filter(
    (each) =>
      !administration || signatoriesOf(each).some(({ symbol }) => symbol === administration),
  );
  const standing = circular.revisions.find((each) => each.rule === rule);
  const ids = standing && (await frozenRevision(database, standing.id)).provisionIds;
  // By id where it can be, since a corrigendum may have renumbered the provision.
  const provisionId = new Map(Object.entries(ids ?? {})).get(provision ?? "");
  const places = await database.comment.findMany({
    where: {
      receipt: { in: submissions.map(({ receipt }) => receipt) },
      revision: { rule },
      ...(provisionId ? { provisionId } : { provision }),
      position,
    },
    select: { id: true, revisionId: true, provision: true },
    orderBy: [{ receipt: "asc" }, { place: "asc" }],
  });
  const page = pageOf(await inReadingOrder(database, circular, places), query);
  const shown = page.items.map((each) => each.id);
  const comments = await commentsWhere(database, circular, submissions, { id: { in: shown } });
  comments.sort((one, other) => shown.indexOf(one.id) - shown.indexOf(other.id));
  const signatories = new Map(posted.flatMap(signatoriesOf).map((each) => [each.symbol, each]));
  return {
    ...page,
    items: await showComments(context, id, comments),
    circular: circularSummaryOf(circular, lang),
    administrations: [...signatories.values()],
  };
}
