import { checkNesting } from "../../../text/markdown/limits";
import { isBlank } from "../../../text/plain";
import type { Block } from "../../../text/tree";
import { BodyNotes } from "./body-notes";
import { OpenFields } from "./fields";
import { Paragraphs } from "./paragraphs";
import { isAbsence, isTracked, propertiesOf, saysAbsent } from "./revisions";
import { ParagraphContent } from "./runs";
import type { Anchor, Laid, Story } from "./story";
import { isBoxed, roleOf } from "./styles";
import { TableReader } from "./tables";
import { child, chosenAlternative, type Element, switchOf, valueOf } from "./xml";

const wrappers = /^w:(?:body|sdt|sdtContent|customXml|ins|del|moveFrom|moveTo)$/;

export interface Flow {
  readonly laid: readonly Laid[];
  /** Those that no block follows. */
  readonly looseAnchors: readonly Anchor[];
}

/** Reads the paragraphs and tables of a body, a cell, a text box, a footnote or a comment. */
class FlowReader {
  private readonly laid: Laid[] = [];
  private readonly paragraphs = new Paragraphs();
  private readonly notes: BodyNotes;
  private content: ParagraphContent;
  private anchors: Anchor[] = [];
  /** A paragraph whose mark is gone, so that its text runs on into the next one. */
  private unfinished?: Element;
  private stretch = 0;

  constructor(private readonly story: Story) {
    checkNesting(story.depth);
    this.notes = new BodyNotes(story.notes);
    this.content = new ParagraphContent(story);
  }

  flow(parent: Element): Flow {
    this.readAll(parent);
    this.finishLoose();
    return { laid: this.laid, looseAnchors: this.anchors };
  }

  private readAll(parent: Element | undefined): void {
    for (const element of parent?.children ?? []) {
      const { name } = element;
      if (isAbsence(element, this.story.side)) this.content.passOver(element);
      else if (name === "w:p") this.paragraph(element);
      else if (name === "w:tbl") this.table(element);
      else if (name === "mc:AlternateContent") this.readAll(chosenAlternative(element));
      else if (wrappers.test(name)) this.readAll(element);
      else this.content.read(element);
      if (name === "w:altChunk") this.finishLoose();
    }
  }

  private paragraph(element: Element): void {
    const mark = child(child(element, "w:pPr"), "w:rPr");
    this.content.readAll(element);
    if (saysAbsent(mark, this.story.side)) this.unfinished = element;
    else this.finish(element);
    if (!isTracked(mark) && this.story.depth === 0) this.stretch++;
  }

  /** Before a table and at the end, there is no paragraph to run on into. */
  private finishLoose(): void {
    this.finish(this.content.runs.every(isBlank) ? undefined : this.unfinished);
  }

  private finish(element: Element | undefined): void {
    const { content, story } = this;
    content.close();
    this.content = new ParagraphContent(story);
    this.unfinished = undefined;
    const properties = element && propertiesOf(element, "w:pPr", story.side);
    const style = valueOf(properties, "w:pStyle");
    const label = story.numbering.next(properties);
    if (element && label?.isExact === false) content.warn({ key: "word.warning.label" }, element);
    const isEmpty = content.runs.every(isBlank);
    const role = roleOf(properties, story.styles);
    const blocks = isEmpty && content.lostMarked ? [] : this.paragraphs.next(content, role, label);
    const isRuled = switchOf(child(properties, "w:pBdr"), "w:bottom");
    if (isEmpty && isRuled && story.depth === 0 && blocks.length === 0)
      blocks.push({ type: "divider" });
    const styleName = story.styles.nameOf(style);
    this.notes.paragraph(content.noteSign, styleName, blocks.length === 0);
    if (content.noteSign && blocks.length === 0) blocks.push({ type: "paragraph", runs: [] });
    this.take(content.anchors);
    for (const block of blocks) this.add(block, styleName, isBoxed(properties, story.styles));
    for (const box of content.textBoxes) {
      for (const block of this.inner(box)) this.add(block, "textbox");
    }
  }

  private table(element: Element): void {
    const between = new ParagraphContent(this.story);
    const waiting = this.anchors;
    this.anchors = [];
    const table = new TableReader(this.story, between, (cell) => this.inner(cell)).read(element);
    this.take(between.anchors);
    const inside = this.anchors;
    this.anchors = waiting;
    if (table) this.finishLoose();
    this.take(inside);
    if (!table) return;
    this.paragraphs.interrupt();
    this.add(table, "table");
  }

  private inner(parent: Element): Block[] {
    const story = { ...this.story, fields: new OpenFields(), depth: this.story.depth + 1 };
    const { laid, looseAnchors } = readFlow(parent, story);
    for (const { anchors } of laid) this.take(anchors);
    this.take(looseAnchors);
    return laid.map(({ block }) => block);
  }

  private take(anchors: readonly Anchor[]): void {
    for (const anchor of anchors) this.anchors.push(anchor);
  }

  private add(read: Block, style: string, isBoxed = false): void {
    const block = this.notes.placed(read, style);
    this.laid.push({ block, style, isBoxed, anchors: this.anchors, stretch: this.stretch });
    this.anchors = [];
  }
}

export function readFlow(parent: Element, story: Story): Flow {
  return new FlowReader(story).flow(parent);
}
