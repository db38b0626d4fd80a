import { treeOf } from "../../drafting/parsed";
import { type ExportLocale, notices, typedText } from "../../formats/export-locale";
import { type Part, redlinePart } from "../../formats/publication";
import type { BureauResponse } from "../../records/bureau-work";
import type { Dossier } from "../../records/dossier";
import { type ProposedChange, redlineAgainst } from "../../records/proposed-change";
import { ruledTimelyAmong, signatoriesOf, type SubmittedComment } from "../../records/submission";
import { addressInWords } from "../../text/address-words";
import type { CommentGroup } from "../board/group-comments";
import { translatedProposals } from "../board/translated-proposals";

export function namesOf(comments: readonly SubmittedComment[]): string {
  return [...new Set(comments.flatMap(signatoriesOf).map(({ name }) => name))].join(", ");
}

export function placeOf({ provision }: SubmittedComment, { translate }: ExportLocale): string {
  return provision === null ? translate("terms.wholeRule") : addressInWords(provision, translate);
}

/** `Amend · Editorial` */
export function stanceOf(
  comments: readonly SubmittedComment[],
  { translate }: ExportLocale,
): string {
  const kinds = comments.flatMap(({ kind }) => (kind ? translate(`terms.kind.${kind}`) : []));
  return [translate(`terms.position.${comments[0].position}`), ...new Set(kinds)].join(" · ");
}

/** The words of the text that these comments are on. */
export function quoteParts(
  comments: readonly SubmittedComment[],
  { translate }: ExportLocale,
): Part[] {
  const quotes = new Set(comments.flatMap(({ quote }) => quote ?? []));
  return notices(...[...quotes].map((words) => translate("exports.quote", { words })));
}

/** The administration's text as its own tracked changes to the Bureau's. */
export function changeParts(
  comments: readonly SubmittedComment[],
  change: ProposedChange | undefined,
  { translate }: ExportLocale,
): Part[] {
  const [{ proposedText, language }] = comments;
  if (!change) return proposedText ? [{ type: "text", tree: treeOf(proposedText), language }] : [];
  const redline = redlineAgainst(change, "circulated");
  const isSame = redline.marker === "NOC";
  const part = redlinePart(redline, change.text.language, { full: change.entry !== undefined });
  return [
    { ...part, author: namesOf(comments), bare: change.entry !== undefined },
    ...notices(
      isSame && translate("comments.sameAsCirculated"),
      !isSame &&
        redlineAgainst(change, "in-force").marker === "NOC" &&
        translate("comments.sameAsInForce"),
    ),
  ];
}

export function responsePart(
  { verdict, reasons }: BureauResponse,
  { translate }: ExportLocale,
  to?: string,
): Part {
  const heading = translate("comments.response", {
    verdict: translate(`terms.verdict.${verdict}`),
  });
  return {
    type: "response",
    heading: to ? `${heading} (${to})` : heading,
    parts: [typedText(reasons)],
  };
}

function wordsOf(
  { comments }: CommentGroup,
  { translations }: Dossier,
  exportLocale: ExportLocale,
): Part[] {
  const texts = [...new Set(comments.map(({ text }) => text))];
  return texts.flatMap((text) => {
    const saying = comments.filter((comment) => comment.text === text);
    const translation = translations.find(
      ({ commentId, language }) =>
        language === exportLocale.language && saying.some(({ id }) => id === commentId),
    );
    return [
      ...notices(texts.length > 1 && namesOf(saying)),
      ...quoteParts(saying, exportLocale),
      typedText(text, saying[0].language),
      ...notices(translation && exportLocale.translate("board.translatedByBureau")),
      ...(translation ? [typedText(translation.text, translation.language)] : []),
    ];
  });
}

function translatedParts(
  { comments }: CommentGroup,
  dossier: Dossier,
  exportLocale: ExportLocale,
): Part[] {
  const { translate, language } = exportLocale;
  const translated = translatedProposals(dossier, comments).find(
    (each) => each.language === language,
  );
  if (!translated) return [];
  const { proposedText, change } = translated;
  const name = translate(`terms.language.${language}`);
  const rendered = comments.map((comment) => ({ ...comment, language, proposedText }));
  return [
    ...notices(translate("adoption.translatedProposal", { language: name })),
    ...changeParts(rendered, change, exportLocale),
  ];
}

function responsesTo(
  { comments }: CommentGroup,
  { responses }: Dossier,
  exportLocale: ExportLocale,
): Part[] {
  const byComment = new Map(responses.map((response) => [response.commentId, response]));
  const alike = new Map<string, { response: BureauResponse; answered: SubmittedComment[] }>();
  for (const comment of comments) {
    const response = byComment.get(comment.id);
    if (!response) continue;
    const key = `${response.verdict} ${response.reasons}`;
    if (!alike.get(key)?.answered.push(comment)) alike.set(key, { response, answered: [comment] });
  }
  return [...alike.values()].map(({ response, answered }) =>
    responsePart(
      response,
      exportLocale,
      answered.length < comments.length ? namesOf(answered) : undefined,
    ),
  );
}

/** Identical comments, once, with every administration that made them. */
export function groupPart(group: CommentGroup, dossier: Dossier, exportLocale: ExportLocale): Part {
  const { comments, change, earlier } = group;
  const { translate } = exportLocale;
  const heading = [
    namesOf(comments),
    placeOf(comments[0], exportLocale),
    stanceOf(comments, exportLocale),
  ];
  return {
    type: "comment",
    heading: heading.join(" · "),
    parts: [
      ...notices(earlier && translate("board.madeEarlier")),
      ...notices(
        ...ruledTimelyAmong(comments).map(
          ({ name, reason }) => `${translate("ruling.of", { name })} ${reason}`,
        ),
      ),
      ...wordsOf(group, dossier, exportLocale),
      ...changeParts(comments, change, exportLocale),
      ...translatedParts(group, dossier, exportLocale),
      ...responsesTo(group, dossier, exportLocale),
    ],
  };
}
