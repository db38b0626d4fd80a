import { Refusal } from "../../../messages/refusal";
import { plainText } from "../../../text/plain";
import type { Tree } from "../../../text/tree";
import { exactMarksProperty } from "../../printed-text";
import type { StyledText } from "../../styled-text";
import { threadsOf } from "./comments";
import { type SideReading, WordDocument } from "./document";
import { WordPackage } from "./package";
import { warningsIn, type WordWarning } from "./places";
import { withoutRepeatedSigns } from "./repeated-signs";
import { isStruck } from "./revisions";
import type { Laid } from "./story";
import { child, childrenNamed, descendants, named, switchOf } from "./xml";

export { isWord } from "./package";
export type { WordWarning } from "./places";

export interface WordOptions {
  /**
   * Reads the file as a circular: words struck through by hand are deleted and, if there are any,
   * underlined words are inserted. Automatic footnote numbers count the deleted notes too.
   */
  readonly asCircular?: boolean;
  /** Leaves the change tags that we print, such as `(MOD RRB21/479)`, in the text. */
  readonly keepsTags?: boolean;
}

export interface WordComment {
  readonly id: string;
  readonly author: string;
  /** As Word wrote it: `2026-03-01T09:30:00Z`. */
  readonly date?: string;
  /** Plain text, a paragraph a line. */
  readonly text: string;
  /** The words that it is attached to, up to 2,000 characters: the deleted ones, if no others. */
  readonly quoted: string;
  /** Its index among the accepted blocks. On deleted text, that of the block which follows. */
  readonly block: number;
  readonly rejectedBlock: number;
  readonly replyTo?: string;
  readonly resolved: boolean;
}

/** Where a block came from. */
export interface Origin extends Pick<Laid, "style" | "stretch" | "isAtFoot" | "isBoxed"> {
  /** The names of the bookmarks that start in it, or in empty paragraphs before it. */
  readonly bookmarks: readonly string[];
}

export interface WordText extends StyledText {
  readonly origins: readonly Origin[];
}

export interface WordReading {
  /** The text with every tracked change accepted. Footnotes and endnotes come last. */
  readonly accepted: Tree;
  readonly rejected: Tree;
  /** The same two texts, with what a tree has no room for. */
  readonly sources: { readonly accepted: WordText; readonly rejected: WordText };
  readonly comments: readonly WordComment[];
  /** The custom document properties. */
  readonly properties: ReadonlyMap<string, string>;
  /** The distinct lines of the page headers and footers, which are in neither text. */
  readonly margins: readonly string[];
  readonly warnings: readonly WordWarning[];
  /** Whether strike-through and underline were taken for changes. */
  readonly isMarkedByHand: boolean;
  /** Whether the file says that any lines left in its texts are styles, as an exported circular does. */
  readonly exactMarks: boolean;
  /** LibreOffice rewrites every equation, even one that nobody touched. */
  readonly isFromLibreOffice: boolean;
}

function textOf({ laid, signs }: SideReading): WordText {
  const origins = laid.map(({ style, stretch, isAtFoot, isBoxed, anchors }) => {
    const bookmarks = anchors.flatMap((each) => (each.type === "bookmark" ? each.name : []));
    return { style, stretch, isAtFoot, isBoxed, bookmarks };
  });
  return { blocks: laid.map(({ block }) => block), origins, signs };
}

function commentPlaces({ laid }: SideReading): Map<string, number> {
  const places = new Map<string, number>();
  laid.forEach(({ anchors }, block) => {
    for (const anchor of anchors) {
      if (anchor.type === "comment" && !places.has(anchor.id)) places.set(anchor.id, block);
    }
  });
  return places;
}

function commentsOf(
  file: WordPackage,
  document: WordDocument,
  sides: readonly SideReading[],
): WordComment[] {
  const part = file.partOfType("comments");
  if (!part) return [];
  const elements = childrenNamed(part.root, "w:comment");
  const threads = threadsOf(file, elements);
  const read = document.asides(part);
  const places = sides.map(commentPlaces);
  return elements.map((element) => {
    const { attributes } = element;
    const id = attributes.get("id") ?? "";
    const { replyTo, resolved = false } = threads.get(id) ?? {};
    const [block, rejectedBlock] = places.map(
      (each) => each.get(id) ?? each.get(replyTo ?? "") ?? 0,
    );
    const lines = read(element).map((each) => {
      const item = each.within?.at(-1);
      return (item?.type === "item" && item.opens ? `${item.bullet} ` : "") + plainText(each);
    });
    return {
      id,
      author: attributes.get("author") ?? "",
      date: attributes.get("date"),
      text: lines.join("\n"),
      quoted: sides.map(({ quotations }) => quotations.of(id)).find(Boolean) ?? "",
      block,
      rejectedBlock,
      replyTo,
      resolved,
    };
  });
}

function propertiesOf(file: WordPackage): Map<string, string> {
  const part = file.partOfType("custom-properties") ?? file.partOfType("customProperties");
  const properties = part?.root.children ?? [];
  return new Map(
    properties.map((each) => [each.attributes.get("name") ?? "", each.children[0]?.text ?? ""]),
  );
}

function applicationOf(file: WordPackage): string {
  const facts = file.partOfType("extended-properties")?.root.children ?? [];
  return facts.find(({ name }) => name.endsWith("Application"))?.text ?? "";
}

/** Word has at most three headers and three footers for a section. */
const mostMargins = 600;

function marginsOf(file: WordPackage, document: WordDocument): string[] {
  const lines = [...file.partsOfType("header"), ...file.partsOfType("footer")]
    .slice(0, mostMargins)
    .flatMap((part) => document.asides(part)(part.root))
    .map((block) => plainText(block).replace(/\s+/g, " ").trim());
  return [...new Set(lines)].filter((line) => /\p{L}/u.test(line));
}

/** A file of ours sets its own lines by styles, so any other underline was added by hand. */
function hasHandMarks(file: WordPackage, exactMarks: boolean): boolean {
  const notes = exactMarks ? file.partOfType("footnotes") : undefined;
  return [file.main.root, ...(notes ? [notes.root] : [])]
    .flatMap((root) => descendants(root, named("w:r")))
    .map((run) => child(run, "w:rPr"))
    .some((look) => isStruck(look) || (exactMarks && switchOf(look, "w:u")));
}

/** Reads a .docx file, or throws a `Refusal` that says why not and what to do. */
export function readWord(bytes: Uint8Array, options: WordOptions = {}): WordReading {
  const file = new WordPackage(bytes);
  const document = new WordDocument(file);
  const { asCircular: struckIsDeleted = false, keepsTags } = options;
  const properties = propertiesOf(file);
  const exactMarks = properties.get(exactMarksProperty[0]) === exactMarksProperty[1];
  const underlinedIsInserted = struckIsDeleted && hasHandMarks(file, exactMarks);
  const sides = (["accept", "reject"] as const).map((resolution) =>
    document.readSide({ resolution, struckIsDeleted, underlinedIsInserted, keepsTags }),
  );
  const isFromLibreOffice = /^(?:LibreOffice|Collabora)/.test(applicationOf(file));
  const [accepted, rejected] = sides
    .map(textOf)
    .map((text) => (isFromLibreOffice ? { ...text, ...withoutRepeatedSigns(text) } : text));
  const comments = commentsOf(file, document, sides);
  if (accepted.blocks.length + rejected.blocks.length + comments.length === 0) {
    throw new Refusal("invalid", "word.refused.noText");
  }
  return {
    accepted: { blocks: accepted.blocks },
    rejected: { blocks: rejected.blocks },
    sources: { accepted, rejected },
    comments,
    properties,
    warnings: warningsIn(sides[0].laid, sides[1].laid),
    margins: marginsOf(file, document),
    isMarkedByHand: underlinedIsInserted,
    exactMarks,
    isFromLibreOffice,
  };
}
