import { LRUCache } from "lru-cache";
import { type Position, positions } from "../../procedure/positions";
import type { Administration } from "../../records/administration";
import type { CirculatedText } from "../../records/circulated-text";
import { type Dossier, standingTexts } from "../../records/dossier";
import { signatoriesOf, type SubmittedComment } from "../../records/submission";
import {
  combineOnText,
  type Conflict,
  conflictsListedAt,
  type ProposedStretch,
} from "../../redline/merge/combine";
import { sha256 } from "../../store/hash";
import type { Language } from "../../text/language";
import { proposalsIn } from "./proposals";

/** How many administrations take each position. */
export type Counts = Readonly<Record<Position, number>>;

export function countsOf(comments: readonly SubmittedComment[]): Counts {
  const count = (position: Position): number => {
    const taking = comments.filter((comment) => comment.position === position);
    return new Set(taking.flatMap(signatoriesOf).map(({ symbol }) => symbol)).size;
  };
  return Object.fromEntries(positions.map((position) => [position, count(position)])) as Counts;
}

export function administrationsOf(comments: readonly SubmittedComment[]): Administration[] {
  const bySymbol = new Map(comments.flatMap(signatoriesOf).map((each) => [each.symbol, each]));
  return [...bySymbol.values()].sort((first, second) => first.symbol.localeCompare(second.symbol));
}

/** Keyed by all that goes into the merge, so an entry is never stale. */
const merged = new LRUCache<string, readonly ProposedStretch[]>({ max: 200 });

/** Every proposal on one language of the text, merged. A conflict names its authors by symbol. */
export function passagesOf(dossier: Dossier, text: CirculatedText): readonly ProposedStretch[] {
  if (dossier.sealed)
    return dossier.sealed.passages.filter((each) => each.language === text.language);
  const proposing = dossier.comments.filter(({ proposedText }) => proposedText !== null);
  const byId = new Map(proposing.map((comment) => [comment.id, comment]));
  const nameOf = (ids: readonly string[]): string =>
    administrationsOf(ids.flatMap((id) => byId.get(id) ?? []))
      .map(({ symbol }) => symbol)
      .join(", ");
  const authors = proposing.map((comment) => [
    comment.id,
    signatoriesOf(comment).map(({ symbol }) => symbol),
  ]);
  const { revision, translations, mergeRules: rules } = dossier;
  const key = sha256(JSON.stringify([revision.id, text.language, authors, translations, rules]));
  const passages =
    merged.get(key) ??
    combineOnText(text.proposed, proposalsIn(dossier, proposing, text.language), { nameOf, rules })
      .passages;
  merged.set(key, passages);
  return rules === "first" ? passages : withSettled(passages, dossier);
}

/** A conflict is open while two alternatives stand, and one of them still awaits a response. */
function withSettled(
  passages: readonly ProposedStretch[],
  { responses }: Dossier,
): ProposedStretch[] {
  const verdicts = new Map(responses.map(({ commentId, verdict }) => [commentId, verdict]));
  const isSettled = ({ alternatives }: Conflict): boolean => {
    const standing = alternatives.filter(({ proposals }) =>
      proposals.some((id) => verdicts.get(id) !== "not-accepted"),
    );
    return (
      standing.length < 2 ||
      standing.every(({ proposals }) => proposals.every((id) => verdicts.has(id)))
    );
  };
  return passages.map((passage) => ({
    ...passage,
    conflicts: passage.conflicts.map((conflict) => ({ ...conflict, settled: isSettled(conflict) })),
  }));
}

export interface RuleConflict extends Pick<Conflict, "cause" | "places" | "settled"> {
  readonly provision: string;
  readonly language: Language;
  readonly original: string;
  readonly alternatives: readonly {
    /** Empty where it deletes the original. */
    readonly text: string;
    readonly administrations: readonly Administration[];
    readonly comments: readonly string[];
  }[];
}

/** The same for one conflict in every language that has it. */
export function conflictKey({ address }: ProposedStretch, { alternatives }: Conflict): string {
  return JSON.stringify([address, alternatives.flatMap(({ proposals }) => proposals).sort()]);
}

/** In every language. One that translations repeat is listed once. */
export function conflictsOf(dossier: Dossier): RuleConflict[] {
  const byId = new Map(dossier.comments.map((comment) => [comment.id, comment]));
  const seen = new Map<string, Language>();
  return standingTexts(dossier).flatMap((text) =>
    passagesOf(dossier, text).flatMap((passage) =>
      conflictsListedAt(passage).flatMap((conflict) => {
        const key = conflictKey(passage, conflict);
        if (!seen.has(key)) seen.set(key, text.language);
        if (seen.get(key) !== text.language) return [];
        const { original, alternatives, cause, places, settled } = conflict;
        return {
          provision: passage.address,
          language: text.language,
          original,
          alternatives: alternatives.map(({ text: words, proposals }) => ({
            text: words,
            administrations: administrationsOf(proposals.flatMap((id) => byId.get(id) ?? [])),
            comments: proposals,
          })),
          ...(cause && { cause }),
          ...(places && { places }),
          ...(settled !== undefined && { settled }),
        };
      }),
    ),
  );
}

export function unansweredIn({ comments, responses }: Dossier): SubmittedComment[] {
  const answered = new Set(responses.map(({ commentId }) => commentId));
  return comments.filter(({ id }) => !answered.has(id));
}

/** By entry of the redline. Those on the whole Rule, or on no provision of this text, have none. */
export function commentsByEntry(
  { comments, revision }: Dossier,
  text: CirculatedText,
): Map<number | undefined, SubmittedComment[]> {
  const byEntry = new Map<number | undefined, SubmittedComment[]>();
  for (const comment of comments) {
    const address =
      comment.revisionId === revision.id
        ? comment.provision
        : text.addresses.get(comment.provisionId);
    const entry = address ? text.entries.get(address) : undefined;
    if (!byEntry.get(entry)?.push(comment)) byEntry.set(entry, [comment]);
  }
  return byEntry;
}
