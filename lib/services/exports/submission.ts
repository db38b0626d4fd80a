import { caveats, exportLocaleOf, newPublication, typedText } from "../../formats/export-locale";
import type { Part, Publication } from "../../formats/publication";
import { formatInstant } from "../../messages/dates";
import { textsOf } from "../../records/dossier";
import { proposedChangeOf } from "../../records/proposed-change";
import { publishedResponses } from "../../records/published-responses";
import { signatoriesOf } from "../../records/submission";
import type { Context } from "../context";
import { readSubmission } from "../submissions/read";
import { changeParts, placeOf, quoteParts, responsePart, stanceOf } from "./comments";
import type { ExportQuery } from "./kinds";

export async function submissionPublication(
  context: Context,
  id: string,
  receipt: string,
  { lang }: ExportQuery,
): Promise<Publication> {
  const language = lang ?? (await readSubmission(context, id, receipt)).language;
  const submission = await readSubmission(context, id, receipt, language);
  const { comments, circular, receivedAt, standing, attachment } = submission;
  const exportLocale = exportLocaleOf(language);
  const { translate, locale } = exportLocale;
  const texts = await textsOf(context.database, [
    ...new Set(comments.map(({ revisionId }) => revisionId)),
  ]);
  const responses = await publishedResponses(context, id);
  const author = signatoriesOf(submission)
    .map(({ name }) => name)
    .join(", ");

  const commentParts = comments.flatMap((comment, index): Part[] => {
    const response = responses.get(comment.id);
    const part: Part = {
      type: "comment",
      heading: `${placeOf(comment, exportLocale)} · ${stanceOf([comment], exportLocale)}`,
      parts: [
        ...quoteParts([comment], exportLocale),
        typedText(comment.text, comment.language),
        ...changeParts(
          [comment],
          proposedChangeOf(texts.get(comment.revisionId) ?? [], comment),
          exportLocale,
        ),
        ...(response ? [responsePart(response, exportLocale)] : []),
      ],
    };
    const { rule } = comment;
    return comments[index - 1]?.rule === rule
      ? [part]
      : [{ type: "rule", name: translate("terms.rule", { rule }) }, part];
  });
  const title = translate("exports.submission", { number: circular.number });
  const facts = [
    { name: translate("exports.from"), value: author },
    { name: translate("circulars.subject"), value: circular.subject },
    { name: translate("exports.receipt"), value: receipt },
    {
      name: translate("exports.received"),
      value: formatInstant(receivedAt, locale, { seconds: true }),
    },
    { name: translate("exports.standing"), value: translate(`terms.standing.${standing}`) },
    {
      name: translate("exports.fingerprint"),
      value: submission.hash.replace(/(.{16})(?=.)/g, "$1 "),
    },
  ];
  const rulings = submission.rulings.map(({ timely, reason, at }) => ({
    name: translate("ruling.made", { timely: String(timely), time: formatInstant(at, locale) }),
    value: reason,
  }));
  const attached = attachment ? [{ name: translate("exports.attachment"), value: attachment }] : [];
  return newPublication(exportLocale, receivedAt, {
    title,
    author,
    runningHead: receipt,
    parts: [
      { type: "heading", level: 1, text: title },
      { type: "facts", facts: [...facts, ...rulings, ...attached] },
      ...caveats(
        standing === "late" && translate("board.lateLead"),
        standing === "returned" && translate("exports.returned"),
      ),
      ...commentParts,
    ],
  });
}
