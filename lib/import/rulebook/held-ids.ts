import { isTitleId, subjectOf } from "../../text/book-place";
import type { Language } from "../../text/language";
import { sameRule } from "../../text/rule-covering";
import type { SplitRulebook } from "../rulebook-file";
import type { Doubt, RulebookPiece } from "./piece";

export interface RuleInBook {
  readonly rule: string;
  readonly languages: readonly Language[];
}

function renamed(piece: RulebookPiece, id: string, doubts: readonly Doubt[]): RulebookPiece {
  return { ...piece, id, chapter: piece.chapter === piece.id ? id : piece.chapter, doubts };
}

const hasOnlyTitle = (id: string): boolean => isTitleId(id) && !subjectOf(id);

/**
 * The same file with the ids under which the book, given in its order, already holds its Rules. A
 * Rule under a title alone is taken for the one at its place that still lacks the file's language.
 */
export function withHeldIds(file: SplitRulebook, book: readonly RuleInBook[]): SplitRulebook {
  const held = book.map(({ rule }) => rule);
  const own = file.pieces.flatMap(({ id }) => id || []);
  const free = new Set(held.filter((rule) => !own.includes(rule)));
  let previous: string | undefined;

  function atSamePlace(next: string | undefined): string | undefined {
    const beside = [
      previous && held.includes(previous) ? book[held.indexOf(previous) + 1] : undefined,
      next && held.includes(next) ? book[held.indexOf(next) - 1] : undefined,
    ];
    return beside.find(
      (each) =>
        each &&
        free.has(each.rule) &&
        hasOnlyTitle(each.rule) &&
        !each.languages.includes(file.language),
    )?.rule;
  }

  function matched(piece: RulebookPiece): RulebookPiece {
    if (held.includes(piece.id)) {
      return {
        ...piece,
        doubts: piece.doubts.filter(({ key }) => key !== "outline.doubt.titleOnly"),
      };
    }
    const same = sameRule(piece.id, [...free]);
    if (same) return renamed(piece, same, piece.doubts);
    const id = hasOnlyTitle(piece.id) && atSamePlace(own[own.indexOf(piece.id) + 1]);
    if (!id) return piece;
    const others = piece.doubts.filter(({ key }) => key !== "outline.doubt.titleOnly");
    return renamed(piece, id, [
      { level: "check", key: "outline.doubt.samePlace", values: { id } },
      ...others,
    ]);
  }

  const pieces = file.pieces.map((piece) => {
    if (!piece.id) return piece;
    const result = matched(piece);
    free.delete(result.id);
    previous = result.id;
    return result;
  });
  return { ...file, pieces };
}
