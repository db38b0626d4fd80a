import { type Part, redlinePart } from "../../formats/publication";
import { addressInWords } from "../../text/address-words";
import type { Dossier } from "../board/dossier";
import type { CommentGroup } from "../board/group-comments";
import type { BureauResponse } from "../board/working";
import { type ProposedChange, redlineAgainst } from "../submissions/proposed-change";
import { signatoriesOf, type SubmittedComment } from "../submissions/submitted";
import { treeOf } from "../texts/parsed";
import { notices, typedText, type Voice } from "./voice";

export function namesOf(comments: readonly SubmittedComment[]): string {
  return [...new Set(comments.flatMap(signatoriesOf).map(({ name }) => name))].join(", ");
}

export function placeOf({ provision }: SubmittedComment, { translate }: Voice): string {
  return provision === null ? translate("terms.wholeRule") : addressInWords(provision, translate);
}

/** `Amend · Editorial` */
export function stanceOf(comments: readonly SubmittedComment[], { translate }: Voice): string {
  const kinds = comments.flatMap(({ kind }) => (kind ? translate(`terms.kind.${kind}`) : []));
  return [translate(`terms.position.${comments[0].position}`), ...new Set(kinds)].join(" · ");
}

/** The words of the text that these comments are on. */
export function quoteParts(comments: readonly SubmittedComment[], { translate }: Voice): Part[] {
  const quotes = new Set(comments.flatMap(({ quote }) => quote ?? []));
  return notices(...[...quotes].map((words) => translate("exports.quote", { words })));
}

/** The administration's text as its own tracked changes to the Bureau's. */
export function changeParts(
  comments: readonly SubmittedComment[],
  change: ProposedChange | undefined,
  { translate }: Voice,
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
  { translate }: Voice,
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

function wordsOf({ comments }: CommentGroup, { translations }: Dossier, voice: Voice): Part[] {
  const texts = [...new Set(comments.map(({ text }) => text))];
  return texts.flatMap((text) => {
    const saying = comments.filter((comment) => comment.text === text);
    const translation = translations.find(
      ({ commentId, language }) =>
        language === voice.language && saying.some(({ id }) => id === commentId),
    );
    return [
      ...notices(texts.length > 1 && namesOf(saying)),
      ...quoteParts(saying, voice),
      typedText(text, saying[0].language),
      ...notices(translation && voice.translate("board.translatedByBureau")),
      ...(translation ? [typedText(translation.text, translation.language)] : []),
    ];
  });
}

function responsesTo({ comments }: CommentGroup, { responses }: Dossier, voice: Voice): Part[] {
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
      voice,
      answered.length < comments.length ? namesOf(answered) : undefined,
    ),
  );
}

/** Identical comments, once, with every administration that made them. */
export function groupPart(group: CommentGroup, dossier: Dossier, voice: Voice): Part {
  const { comments, change, earlier } = group;
  const { translate } = voice;
  const heading = [namesOf(comments), placeOf(comments[0], voice), stanceOf(comments, voice)];
  return {
    type: "comment",
    heading: heading.join(" · "),
    parts: [
      ...notices(earlier && translate("board.madeEarlier")),
      ...wordsOf(group, dossier, voice),
      ...changeParts(comments, change, voice),
      ...responsesTo(group, dossier, voice),
    ],
  };
}
