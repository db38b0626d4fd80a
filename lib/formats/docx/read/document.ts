import { translatorFor } from "../../../messages/translate";
import { normalizeTree } from "../../../text/markdown/normalize";
import { isBlank, runsOf } from "../../../text/plain";
import type { Block, Container } from "../../../text/tree";
import { respeller } from "../spellings";
import { withNotesInOrder, withoutDoubtfulCalls } from "./body-notes";
import { Quotations } from "./comments";
import { OpenFields } from "./fields";
import { type Flow, readFlow } from "./flow";
import { type CalledNote, NoteSigns } from "./notes";
import { ListCounter } from "./numbering";
import type { PackagePart, WordPackage } from "./package";
import { startOf, withoutStart } from "./paragraphs";
import { Pictures } from "./pictures";
import type { ReadSide } from "./revisions";
import type { Anchor, Laid, Story } from "./story";
import { Styles } from "./styles";
import type { Element } from "./xml";

/** One of the two texts of a file: its body, then its footnotes and endnotes. */
export interface SideReading {
  readonly laid: readonly Laid[];
  /** Each note's sign, by its name. */
  readonly signs: ReadonlyMap<string, string>;
  readonly quotations: Quotations;
}

/** The text of a note with a sign of the author's own opens with that sign again. */
function withoutSign(block: Block, sign: string): Block {
  if (block.type !== "paragraph") return block;
  const start = startOf(block.runs);
  const [first] = block.runs;
  // LibreOffice adds the sign once more each time that it opens or saves a file.
  const raised = block.runs.findIndex((run) => !run.styles?.includes("superscript"));
  const lead = startOf(block.runs.slice(0, Math.max(raised, 0))).trimEnd();
  const isRepeated = lead.length > sign.length && lead.replaceAll(sign, "").trim() === "";
  if (isRepeated) return { ...block, runs: withoutStart(block.runs, lead.length) };
  const isApart = first.type === "text" && first.text.trim() === sign;
  const isWord = /^[\p{L}\p{N}.]/u.test(start.slice(sign.length)) && /[\p{L}\p{N}]$/u.test(sign);
  if (!start.startsWith(sign) || (isWord && !isApart)) return block;
  return { ...block, runs: withoutStart(block.runs, sign.length) };
}

function asDefinition({ laid, looseAnchors }: Flow, { name, sign, isTyped }: CalledNote): Laid[] {
  const empty: Laid = {
    block: { type: "paragraph", runs: [] },
    anchors: [],
    style: "",
    stretch: 0,
  };
  return (laid.length > 0 ? laid : [empty]).flatMap((each, at) => {
    const block =
      at === 0 && isTyped && each !== empty ? withoutSign(each.block, sign) : each.block;
    const note: Container = { type: "footnote", name, opens: at === 0 };
    const anchors = at === 0 ? [...each.anchors, ...looseAnchors] : each.anchors;
    return { ...each, anchors, block: { ...block, within: [note, ...(block.within ?? [])] } };
  });
}

/** Normalises the blocks one by one, so that each keeps its anchors. */
function normalized(laid: readonly Laid[]): Laid[] {
  const { blocks } = normalizeTree({ blocks: laid.map(({ block }) => block) });
  const isEmpty = (block?: Block): boolean =>
    block?.type === "paragraph" && block.runs.length === 0;
  const kept: Laid[] = [];
  let waiting: Anchor[] = [];
  let dropped = laid.length - blocks.length;
  for (const each of laid) {
    const [block, anchors] = [blocks[kept.length], [...waiting, ...each.anchors]];
    // A paragraph that held only the sign of a note or an item has made way for the next.
    const isDropped = dropped > 0 && !isEmpty(block) && runsOf(each.block).every(isBlank);
    if (isDropped && each.block.type === "paragraph") [waiting, dropped] = [anchors, dropped - 1];
    else if (block) {
      kept.push({ ...each, block, anchors });
      waiting = [];
    }
  }
  return kept;
}

export class WordDocument {
  private readonly styles: Styles;
  private readonly pictures: Pictures;

  constructor(private readonly file: WordPackage) {
    this.styles = new Styles(file.partOfType("styles")?.root);
    this.pictures = new Pictures(file);
  }

  readSide(side: ReadSide): SideReading {
    const story = this.storyOf(this.file.main, side);
    const body = readFlow(this.file.main.root, story);
    const laid = normalized(body.laid);
    body.looseAnchors.forEach((anchor) => laid.at(-1)?.anchors.push(anchor));
    const atFoot: Laid[] = [];
    // A note that calls another lengthens this list while it is read.
    for (const note of story.notes.called) {
      const { element, part = story.part } = note.content ?? {};
      const inNote = { ...story, part, fields: new OpenFields(), depth: 1 };
      const flow = element ? readFlow(element, inNote) : { laid: [], looseAnchors: [] };
      normalized(asDefinition(flow, note)).forEach((each) =>
        atFoot.push({ ...each, isAtFoot: true }),
      );
    }
    const respell = respeller(this.file.partOfType("settings")?.root, side.resolution);
    const spelt = (some: readonly Laid[]): Laid[] =>
      some.map((each) =>
        withoutDoubtfulCalls({ ...each, block: respell(each.block) }, story.notes),
      );
    const all = withNotesInOrder(spelt(laid), spelt(atFoot));
    return { laid: all, signs: story.notes.signs, quotations: story.quotations };
  }

  /** Gives a reader for text that stands apart from the body: comments, headers and footers. */
  asides(part: PackagePart): (element: Element) => Block[] {
    const story = this.storyOf(part, { resolution: "accept", struckIsDeleted: false });
    return (element) =>
      readFlow(element, { ...story, fields: new OpenFields(), depth: 1 }).laid.map(
        ({ block }) => block,
      );
  }

  private storyOf(part: PackagePart, side: ReadSide): Story {
    const { file, styles, pictures } = this;
    const translate = translatorFor(styles.language === "fr" ? "fr" : "en");
    return {
      side,
      part,
      styles,
      pictures,
      numbering: new ListCounter(file.partOfType("numbering")?.root, styles, side),
      notes: new NoteSigns(file),
      quotations: new Quotations(),
      fields: new OpenFields(),
      depth: 0,
      placeholder: (loss, words) => {
        const what = translate("word.placeholder", { loss });
        return words ? `[${what}: ${words}]` : `[${what}]`;
      },
    };
  }
}
