import { frozenRuleOf } from "../../records/board-document";
import type { DocumentPart, PartHeading, ProvisionTally } from "../../records/document-part";
import { type Dossier, standingTexts } from "../../records/dossier";
import { sealRedlines } from "../../records/proposed-change";
import type { SealedGroup, SealedPassage } from "../../records/sealed-results";
import type { SubmittedComment } from "../../records/submission";
import { groupBy } from "../../redline/merge/content";
import { type CommentGroup, groupComments } from "../board/group-comments";
import { sealTranslated } from "../board/translated-proposals";
import { sealFinals, sealPassages } from "./seal-results";

/** In stored characters: one or two hundred ordinary comments. A page costs about as much as it is long. */
export const partSize = 200_000;

/** What a comment adds to a page besides its words: its authors, its links and its frame. */
const commentFrame = 400;

/** What is never divided: identical comments with their responses, or one combined text. */
interface Piece {
  readonly provision: string | null;
  readonly size: number;
  readonly comments: readonly SubmittedComment[];
  readonly group?: SealedGroup;
  readonly passage?: SealedPassage;
}

function sizeOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { size }) => sum + size, 0);
}

function groupPieces(dossier: Dossier, groups: readonly CommentGroup[]): Piece[] {
  const [{ addresses }] = standingTexts(dossier);
  const work = groupBy([...dossier.responses, ...dossier.translations], (each) => each.commentId);
  const workOn = new Map(work.map((each) => [each[0].commentId, each]));
  return groups.map(({ comments, change, earlier }) => {
    const [{ provision, provisionId }] = comments;
    const ids = comments.map(({ id }) => id);
    const translated = sealTranslated(dossier, comments);
    const group = { comments: ids, redlines: change && sealRedlines(change), translated };
    const words = [...new Set(comments.map(({ text, quote }) => text + (quote ?? "")))];
    const { length } = JSON.stringify([group, words, ids.map((id) => workOn.get(id))]);
    return {
      provision: earlier ? (addresses.get(provisionId) ?? null) : provision,
      size: length + commentFrame * comments.length,
      comments,
      group,
    };
  });
}

/** As the Rule runs, the whole Rule first. A provision's combined texts come before its comments. */
function inTextOrder(dossier: Dossier, pieces: readonly Piece[]): Piece[] {
  const texts = standingTexts(dossier);
  const ranked = groupBy(pieces, ({ provision }) => provision).map((alike) => {
    const { provision } = alike[0];
    const entries = texts.flatMap((text) => text.entries.get(provision ?? "") ?? []);
    return { alike, rank: provision === null ? -1 : (entries.at(0) ?? -1) };
  });
  return ranked.sort((one, other) => one.rank - other.rank).flatMap(({ alike }) => alike);
}

/** Into as few pages as will hold them, of about equal length. */
function evenPages(pieces: readonly Piece[]): Piece[][] {
  const total = sizeOf(pieces);
  const share = total / Math.ceil(total / partSize);
  let before = 0;
  return groupBy(pieces, ({ size }) => {
    before += size;
    return Math.floor((before - size / 2) / share);
  });
}

/** Provisions share a page while they fit on it whole. */
function paginate(pieces: readonly Piece[]): Piece[][] {
  const pages: Piece[][] = [];
  let room = 0;
  for (const alike of groupBy(pieces, ({ provision }) => provision)) {
    const size = sizeOf(alike);
    if (size <= room) pages[pages.length - 1].push(...alike);
    else pages.push(...evenPages(alike));
    room = (size <= room ? room : partSize) - size;
  }
  return pages;
}

function talliesOf(pages: readonly Piece[][]): ProvisionTally[] {
  const placed = pages.flatMap((page, index) =>
    page.map((piece) => ({ ...piece, offset: index + 1 })),
  );
  return groupBy(placed, ({ provision }) => provision).map((alike) => {
    const receipts: ProvisionTally["receipts"] = {};
    for (const { position, receipt } of alike.flatMap(({ comments }) => comments)) {
      (receipts[position] ??= []).push(receipt);
    }
    const byLanguage = groupBy(
      alike.flatMap(({ passage }) => passage ?? []),
      ({ language }) => language,
    ).map((passages) => passages.flatMap(({ conflicts }) => conflicts).length);
    const [{ provision, offset }] = alike;
    return { provision, offset, receipts, conflicts: Math.max(0, ...byLanguage) };
  });
}

function partOf(
  dossier: Dossier,
  kind: PartHeading["kind"],
  pieces: readonly Piece[],
): DocumentPart {
  const held = pieces.flatMap(({ comments }) => comments);
  const ids = new Set(held.map(({ id }) => id));
  const rule = frozenRuleOf({
    ...dossier,
    comments: dossier.comments.filter(({ id }) => ids.has(id)),
    late: dossier.late.filter(({ id }) => ids.has(id)),
    responses: dossier.responses.filter(({ commentId }) => ids.has(commentId)),
    translations: dossier.translations.filter(({ commentId }) => ids.has(commentId)),
    finals: kind === "rule" ? dossier.finals : [],
  });
  const { circularId, revisionId } = rule;
  const text = kind === "rule" ? JSON.stringify(standingTexts(dossier)[0].redline).length : 0;
  return {
    heading: {
      circularId,
      revisionId,
      kind,
      range:
        kind === "rule" ? undefined : [pieces[0].provision, pieces[pieces.length - 1].provision],
      count: held.length,
      size: text + sizeOf(pieces),
    },
    rule,
    groups: pieces.flatMap(({ group }) => group ?? []),
    passages: pieces.flatMap(({ passage }) => passage ?? []),
    finals: [],
  };
}

/**
 * Computes all that readers see of one Rule, and divides it into pages. The changes in its final
 * draft are traced in `traced`, which may hold comments that are no longer shown.
 */
export function partsOf(dossier: Dossier, traced: Dossier): DocumentPart[] {
  const groups = groupComments(dossier, dossier.comments);
  const passages = sealPassages(dossier, groups).map((passage) => ({
    provision: passage.address || null,
    size: JSON.stringify(passage).length,
    comments: [],
    passage,
  }));
  const timely = inTextOrder(dossier, [...passages, ...groupPieces(dossier, groups)]);
  const late = inTextOrder(dossier, groupPieces(dossier, groupComments(dossier, dossier.late)));
  const finals = sealFinals(traced);
  if (sizeOf(timely) + sizeOf(late) <= partSize) {
    return [{ ...partOf(dossier, "rule", [...timely, ...late]), finals }];
  }
  const pages = paginate(timely);
  // The first part counts those behind each position, so it needs every comment's co-signers.
  const first = partOf(dossier, "rule", []);
  const rule = { ...first.rule, cosigners: frozenRuleOf(dossier).cosigners };
  return [
    { ...first, rule, finals, tallies: talliesOf(pages) },
    ...pages.map((page) => partOf(dossier, "comments", page)),
    ...paginate(late).map((page) => partOf(dossier, "late", page)),
  ];
}
