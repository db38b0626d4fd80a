import { type ExportLocale, exportLocaleOf } from "../../formats/export-locale";
import type { CommentRow, CommentTable } from "../../formats/xlsx/comments";
import { isPosted } from "../../procedure/standing";
import type { BureauResponse } from "../../records/bureau-work";
import { loadCircular } from "../../records/circular";
import { publishedResponses } from "../../records/published-responses";
import { inReadingOrder } from "../../records/shown-comments";
import { commentsIn, submissionsOn, type SubmittedComment } from "../../records/submission";
import type { Language } from "../../text/language";
import { readDossiers } from "../board/read";
import type { Context } from "../context";
import { readSubmission } from "../submissions/read";
import { namesOf, placeOf, stanceOf } from "./comments";
import type { TargetOf } from "./kinds";

type Commented = TargetOf<"circular"> | TargetOf<"submission"> | TargetOf<"consolidated">;

function rowOf(
  comment: SubmittedComment,
  response: BureauResponse | undefined,
  exportLocale: ExportLocale,
): CommentRow {
  const { translate } = exportLocale;
  const { rule, late, ruledTimely, quote, text, proposedText } = comment;
  const remark = late ? "terms.standing.late" : ruledTimely && "ruling.badge";
  const lines = (...texts: (string | null | undefined)[]): string =>
    texts.filter(Boolean).join("\n");
  return {
    administration: namesOf([comment]) + (remark ? ` (${translate(remark)})` : ""),
    rule,
    provision: placeOf(comment, exportLocale),
    type: stanceOf([comment], exportLocale),
    comment: lines(quote && translate("exports.quote", { words: quote }), text),
    proposedChange: proposedText === "" ? "SUP" : (proposedText?.trimEnd() ?? ""),
    response: lines(response && translate(`terms.verdict.${response.verdict}`), response?.reasons),
  };
}

/** The consolidated draft has the responses as they stand, and the others those that are public. */
async function responsesFor(
  context: Context,
  { kind, circular }: Commented,
): Promise<Map<string, BureauResponse>> {
  if (kind !== "consolidated") return publishedResponses(context, circular);
  const responses = (await readDossiers(context, circular)).flatMap((dossier) => dossier.responses);
  return new Map(responses.map((response) => [response.commentId, response]));
}

export async function commentTable(
  context: Context,
  target: Commented,
  language: Language = "en",
): Promise<CommentTable> {
  const { database, actor } = context;
  const responses = await responsesFor(context, target);
  const circular = await loadCircular(database, actor, target.circular);
  const comments =
    target.kind === "submission"
      ? (await readSubmission(context, circular.id, target.receipt, language)).comments
      : await commentsIn(
          database,
          circular,
          (await submissionsOn(database, circular, language)).filter(isPosted),
        );
  const exportLocale = exportLocaleOf(language);
  const { translate } = exportLocale;
  const ordered = await inReadingOrder(database, circular, comments);
  return {
    title: translate("exports.table"),
    language,
    headings: {
      administration: translate("exports.column.administration"),
      rule: translate("exports.column.rule"),
      provision: translate("exports.column.provision"),
      type: translate("exports.column.type"),
      comment: translate("exports.column.comment"),
      proposedChange: translate("exports.column.change"),
      response: translate("exports.column.response"),
    },
    rows: ordered.map((comment) => rowOf(comment, responses.get(comment.id), exportLocale)),
  };
}
