import { Footnotes, type StyledText } from "../../formats/styled-text";
import { placed } from "../../text/markdown/normalize";
import { withNotesNamed } from "../../text/notes";
import { noteOf, plainText } from "../../text/plain";
import { provisionsOf } from "../../text/provisions";
import type { Block } from "../../text/tree";
import { type TypedTag, withoutTypedTags } from "../typed-tags";
import { withDistinctIds, withDoubts } from "./doubts";
import { type Line, linesOf } from "./lines";
import type { PieceTag, RulebookPiece } from "./piece";
import { bookSectionsOf } from "./sections";
import { type BookStretch, stretchesOf } from "./stretches";

export type { RulebookPiece };

/** What is indented under a Rule's number is no part of the list that ended the Rule before. */
function blocksOf(lines: readonly Line[]): Block[] {
  const goesOn = ({ block }: Line): boolean =>
    block.within?.every(({ type, opens }) => type === "item" && !opens) ?? false;
  const end = lines.findIndex((line) => !goesOn(line));
  return lines.map(({ block }, at) => (end < 0 || at < end ? placed(block, []) : block));
}

function pieceOf(
  { article: _article, ...stretch }: BookStretch,
  footnotes: Footnotes,
): RulebookPiece {
  const [head, body] = [blocksOf(stretch.head), blocksOf(stretch.body)];
  const tags: PieceTag[] = [
    ...stretch.tags,
    ...stretch.body.flatMap((line, block) => line.tags.map((tag) => ({ ...tag, block }))),
  ];
  const notes: Block[] = [];
  for (const name of footnotes.calledIn([...head, ...body])) {
    for (const { block, tags: typed } of footnotes.textOf(name).map(withoutTypedTags)) {
      if (block) notes.push(block);
      tags.push(...typed.map((tag) => ({ ...tag, block: body.length + notes.length - 1 })));
    }
  }
  return { ...stretch, head, body, notes, tags };
}

/** Splits a file of many Rules at their numbers, and at the headings of Parts and chapters. */
export function splitRulebook(text: StyledText): RulebookPiece[] {
  const stretches = withDoubts(withDistinctIds(stretchesOf(bookSectionsOf(linesOf(text)))));
  const footnotes = new Footnotes(text);
  return stretches.map((stretch) => pieceOf(stretch, footnotes));
}

export function pieceWords({ head, body }: RulebookPiece): string {
  return [...head, ...body].map(plainText).join(" ").replace(/\s+/g, " ").trim();
}

function blocksJoined(pieces: readonly RulebookPiece[]): Block[] {
  const text = pieces.flatMap(({ head, body }, index) => (index > 0 ? [...head, ...body] : body));
  return [...text, ...new Set(pieces.flatMap((piece) => piece.notes))];
}

/** One Rule's text from its pieces, each footnote under its own sign unless another has that. */
export function joinPieces(
  pieces: readonly RulebookPiece[],
  signs: ReadonlyMap<string, string>,
): Block[] {
  const blocks = blocksJoined(pieces);
  const notes = pieces.flatMap((piece) => piece.notes);
  const names = new Set([...notes, ...blocks].flatMap((block) => noteOf(block) ?? []));
  const taken = new Set(names);
  const renamed = new Map<string, string>();
  for (const name of names) {
    const sign = signs.get(name) ?? name;
    if (!taken.has(sign)) renamed.set(name, sign);
    taken.add(sign);
  }
  return blocks.map((block) => withNotesNamed(block, (name) => renamed.get(name) ?? name));
}

export interface ProvisionTag extends TypedTag {
  /** Absent when the tag is for the whole Rule. */
  readonly address?: string;
}

/** The tags of the Rule that `joinPieces` makes of these pieces, each with its provision. */
export function provisionTags(
  pieces: readonly RulebookPiece[],
  signs: ReadonlyMap<string, string>,
): ProvisionTag[] {
  if (pieces.every(({ tags }) => tags.length === 0)) return [];
  const blocks = blocksJoined(pieces);
  const provisions = provisionsOf({ blocks: joinPieces(pieces, signs) });
  return pieces.flatMap(({ head, body, notes, tags }) =>
    tags.map(({ block, ...tag }) => {
      const tagged = block === undefined ? head[0] : [...body, ...notes][block];
      const address = provisions[blocks.indexOf(tagged)]?.address;
      return address ? { ...tag, address } : tag;
    }),
  );
}
