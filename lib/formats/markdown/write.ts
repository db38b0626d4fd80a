import { writeMarked } from "../../redline/marked/write";
import { redlineOf } from "../../redline/markers";
import { splitFrontMatter } from "../../text/front-matter";
import { writeMarkdown } from "../../text/markdown/write";
import { withNotesNamed } from "../../text/notes";
import { runsOf as runsIn } from "../../text/plain";
import type { Block, Inline, Level, Style } from "../../text/tree";
import { inItalics } from "../italics";
import { NoteLabels } from "../note-labels";
import { plainlyMarked } from "../plain-marks";
import { exactMarksLine } from "../printed-text";
import type { CommentPart, Letterhead, Part, Publication, RedlinePart } from "../publication";

function runsOf(text: string, ...styles: Style[]): Inline[] {
  return [{ type: "text", text, ...(styles.length > 0 && { styles }) }];
}

function paragraph(...runs: Inline[][]): string {
  return writeMarkdown({ blocks: [{ type: "paragraph", runs: runs.flat() }] });
}

function line(text: string | undefined, ...styles: Style[]): string {
  return text ? paragraph(runsOf(text, ...styles)) : "";
}

function heading(level: Level, text: string | undefined): string {
  return text ? writeMarkdown({ blocks: [{ type: "heading", level, runs: runsOf(text) }] }) : "";
}

function joined(pieces: readonly string[]): string {
  return pieces.filter(Boolean).join("\n");
}

/** Marked Markdown, without what only a file of its own has: front matter and the Rule's marker. */
function marked(blocks: readonly Block[], publication: Publication): string {
  if (blocks.length === 0) return "";
  const revision = { language: publication.language, redline: redlineOf(blocks) };
  return splitFrontMatter(writeMarked(revision, { full: true })).body.replace(/^.*\n+/, "");
}

/** The reader of circulars knows nothing of two numbers, levels or signs, or of marks in code. */
function isBeyondReader(block: Block): boolean {
  if (block.formerWithin || "formerLevel" in block || block.type === "codeBlock") return true;
  return runsIn(block).some((run) => run.type === "footnoteCall" && run.formerName !== undefined);
}

function redline({ passages }: RedlinePart, publication: Publication): string {
  const pieces: string[] = [];
  let blocks: Block[] = [];
  const interrupt = (text: string): void => {
    pieces.push(marked(blocks, publication), text);
    blocks = [];
  };
  for (const passage of passages) {
    if (passage.type === "unchanged") interrupt(line(`NOC ${passage.words}`));
    else {
      const { block } = passage.entry;
      const isReplaced = publication.exactMarks && isBeyondReader(block);
      blocks.push(...(isReplaced ? plainlyMarked(block) : [block]));
      if (passage.after.length > 0) interrupt(partsOf(passage.after, publication));
    }
  }
  interrupt("");
  return joined(pieces);
}

function quoted({ heading: name, parts }: CommentPart, publication: Publication): string {
  const lines = joined([line(name, "strong"), partsOf(parts, publication)]).split("\n");
  return lines
    .slice(0, -1)
    .map((each) => `${each ? "> " : ">"}${each}\n`)
    .join("");
}

type Handlers = {
  [Type in Part["type"]]: (part: Part & { type: Type }, publication: Publication) => string;
};

const handlers: Handlers = {
  heading: ({ level, text }) => heading(level, text),
  annex: ({ number, title }) => joined([heading(1, number), line(title, "strong")]),
  rule: ({ group, name, title, marker }) =>
    joined(
      marker
        ? [line(group, "strong"), line(title, "strong"), `${marker}\n`, heading(2, name)]
        : [line(group, "strong"), heading(2, name), line(title, "strong")],
    ),
  text: ({ tree }) => writeMarkdown(tree),
  redline,
  reasons: ({ label, tree }) =>
    joined([line(label, "strong", "emphasis"), writeMarkdown(inItalics(tree))]),
  comment: quoted,
  response: quoted,
  facts: ({ facts }) =>
    writeMarkdown({
      blocks: facts.map(({ name, value }) => ({
        type: "paragraph",
        within: [{ type: "item", bullet: "-", opens: true }],
        runs: [
          ...runsOf(name, "strong"),
          ...value
            .split("\n")
            .flatMap((each): Inline[] => [{ type: "lineBreak" }, ...runsOf(each)]),
        ],
      })),
    }),
  notice: ({ text, caveat }) => (caveat ? line(text, "emphasis") : line(text)),
};

function partsOf(parts: readonly Part[], publication: Publication): string {
  type Handler = (part: Part, publication: Publication) => string;
  return joined(parts.map((part) => (handlers[part.type] as Handler)(part, publication)));
}

function withNoteLabels(part: Part, labels: NoteLabels): Part {
  const labelOf = labels.forText();
  const labelled = (block: Block): Block => withNotesNamed(block, labelOf);
  const inner = (parts: readonly Part[]): Part[] =>
    parts.map((each) => withNoteLabels(each, labels));
  if ("tree" in part) return { ...part, tree: { blocks: part.tree.blocks.map(labelled) } };
  if ("parts" in part) return { ...part, parts: inner(part.parts) };
  if (part.type !== "redline") return part;
  const passages = part.passages.map((passage) => {
    if (passage.type === "unchanged") return passage;
    const entry = { ...passage.entry, block: labelled(passage.entry.block) };
    return { ...passage, entry, after: inner(passage.after) };
  });
  return { ...part, passages };
}

function letterheadOf({ issuer, reference, date, addressee, subject }: Letterhead): string {
  return joined([
    line(issuer, "strong"),
    line(reference, "strong"),
    line(date),
    line(addressee),
    subject ? paragraph(runsOf(subject.name, "strong"), runsOf(` ${subject.value}`)) : "",
  ]);
}

/** A publication as one Markdown file, with `<del>` and `<ins>` around its changes. */
export function writeMarkdownPublication(publication: Publication): string {
  const { letterhead, headNotes = [], parts, exactMarks } = publication;
  const labels = new NoteLabels();
  return joined([
    exactMarks ? `${exactMarksLine}\n` : "",
    ...headNotes.map((note) => line(note, "emphasis")),
    letterhead ? letterheadOf(letterhead) : "",
    partsOf(
      parts.map((part) => withNoteLabels(part, labels)),
      publication,
    ),
  ]);
}
