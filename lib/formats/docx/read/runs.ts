import type { Note } from "../../../messages/translator";
import { isBlank } from "../../../text/plain";
import type { Inline, Link, Style } from "../../../text/tree";
import { type Field, instructionWords, kindOf, linkTo, optionOf } from "./fields";
import { mathAsLatex } from "./math";
import { hasOwnSign, isNoteCall, longestSign, noteKindOf, typedSign, unraised } from "./notes";
import type { Loss } from "./pictures";
import { isAbsence, isAbsentEquation, propertiesOf } from "./revisions";
import type { Anchor, Story } from "./story";
import type { RunFormat } from "./styles";
import { inUnicode, symbolOf, unknownSign } from "./symbols";
import {
  child,
  childrenNamed,
  chosenAlternative,
  descendants,
  type Element,
  named,
  numberAttribute,
  switchOf,
} from "./xml";

const characters = new Map([
  ["w:tab", "\t"],
  ["w:ptab", "\t"],
  ["w:noBreakHyphen", "\u2011"],
  ["w:softHyphen", "\u00ad"],
]);

const isAnchor = named(
  "w:commentRangeStart",
  "w:commentRangeEnd",
  "w:commentReference",
  "w:bookmarkStart",
);
const plain: RunFormat = { styles: [], font: "", isCode: false, isHidden: false };
/** "Same frequency:" may be underlined only to be seen, which the circular's reader judges. */
const leadIn = /^\p{Lu}[^.]{0,60}: *$/u;

const changeTag = /^\s*\((?:ADD|MOD)\sRRB\d+(?:\/\d+)?\)$/;

function wordsIn({ children }: Element): string {
  return children.map(({ name, text }) => (name === "w:rPr" ? "" : text || `<${name}>`)).join("");
}

/** Gathers the content of one paragraph, or of several that a tracked change joins. */
export class ParagraphContent {
  readonly runs: Inline[] = [];
  /** The formulas among the runs that stand on a line of their own. */
  readonly displayed = new Set<Inline>();
  readonly anchors: Anchor[] = [];
  readonly textBoxes: Element[] = [];
  hasRule = false;
  /** The sign of a footnote that this paragraph opens in the body. */
  noteSign?: string;
  /** Whether words were left out for being struck through or underlined by hand. */
  lostMarked = false;
  private link?: Link;
  /** A call whose sign is the text that comes next. */
  private unsigned?: Element;

  constructor(private readonly story: Story) {}

  read(element: Element): void {
    const { name, attributes } = element;
    const { side, fields, part } = this.story;
    if (name.endsWith("Pr")) return;
    if (isAbsence(element, side)) this.passOver(element);
    else if (isAnchor(element)) this.anchor(element);
    else if (name === "w:r") this.run(element);
    else if (name === "m:oMath") this.formula(element);
    else if (name === "m:oMathPara") {
      const first = this.runs.length;
      this.readAll(element);
      this.runs.slice(first).forEach((run) => run.type === "math" && this.displayed.add(run));
    } else if (name === "mc:AlternateContent") this.readAll(chosenAlternative(element));
    else if (name === "w:altChunk" || name === "w:subDoc") this.lose("object", "", element);
    else if (name === "w:hyperlink") {
      const address = part.relationships.get(attributes.get("r:id") ?? "")?.target;
      this.link = linkTo(address, attributes.get("anchor"), attributes.get("tooltip"));
      this.readAll(element);
      this.link = undefined;
    } else if (name === "w:fldSimple") {
      fields.begin(attributes.get("instr"));
      if (element.children.length > 0) fields.separate();
      this.readAll(element);
      this.endField(element, plain);
    } else this.readAll(element);
  }

  readAll(element: Element | undefined): void {
    element?.children.forEach((each, at, all) => {
      if (isAbsentEquation(each, all[at - 1], this.story.side)) this.passOver(each);
      else this.read(each);
    });
  }

  /** What this side lacks may still hold a comment, which must not go with it. */
  passOver(element: Element): void {
    for (const each of descendants(element, (one) => isAnchor(one) || isNoteCall(one))) {
      if (isAnchor(each)) this.anchor(each);
      // A circular's footnotes keep the numbers that its readers saw, on both sides.
      else if (this.story.side.struckIsDeleted && !hasOwnSign(each)) {
        this.story.notes.nextSign(noteKindOf(each));
      }
    }
  }

  warn(note: Note, cause: Element): void {
    this.anchors.push({ type: "warning", note, cause });
  }

  /** Call at the end of each paragraph. */
  close(): void {
    if (this.unsigned) this.call(this.unsigned, plain);
    this.story.fields.endParagraph();
    this.story.quotations.add("\n");
  }

  private anchor({ name, attributes }: Element): void {
    const id = attributes.get("id") ?? "";
    if (name === "w:bookmarkStart") {
      this.anchors.push({ type: "bookmark", name: attributes.get("name") ?? "" });
    } else if (name === "w:commentRangeStart") {
      this.story.quotations.start(id);
      this.anchors.push({ type: "comment", id });
    } else {
      this.story.quotations.end(id);
      this.anchors.push({ type: "comment", id });
    }
  }

  private add(run: Inline, styles: readonly Style[] = []): void {
    const link = this.link ?? this.story.fields.current?.link;
    const shown = link ? styles.filter((style) => style !== "underline") : styles;
    this.runs.push({ ...run, ...(shown.length > 0 && { styles: shown }), ...(link && { link }) });
  }

  private formula(element: Element): void {
    const latex = mathAsLatex(element, this.story.side);
    descendants(element, isAnchor).forEach((each) => this.anchor(each));
    if (latex) this.add({ type: "math", latex });
    this.story.quotations.add(latex);
    descendants(element, isNoteCall).forEach((each) => this.call(each, plain));
  }

  private run(element: Element): void {
    const { side, styles } = this.story;
    const format = styles.formatOf(propertiesOf(element, "w:rPr", side));
    // Words typed on after a tag take its style, and are text.
    if (format.isTag && !side.keepsTags && changeTag.test(wordsIn(element))) return;
    const mark = this.handMark(element, format);
    if (mark === (side.resolution === "accept" ? "strike" : "underline")) {
      this.lostMarked = true;
      childrenNamed(element, "w:fldChar").forEach((each) => this.fieldCharacter(each, format));
      return this.passOver(element);
    }
    const kept = format.styles.filter(
      (style) => !mark || !/strike|underline/.test(style) || format.ownLines?.includes(style),
    );
    element.children.forEach((each) => this.runPart(each, { ...format, styles: kept }));
  }

  private handMark(run: Element, format: RunFormat): Style | undefined {
    const { side, fields } = this.story;
    const styles = format.styles.filter((style) => !format.ownLines?.includes(style));
    if (side.struckIsDeleted && styles.includes("strike")) return "strike";
    if (!side.underlinedIsInserted || !styles.includes("underline")) return undefined;
    const isLeadIn = leadIn.test(child(run, "w:t")?.text ?? "");
    return isLeadIn || (this.link ?? fields.current?.link) ? undefined : "underline";
  }

  private runPart(element: Element, format: RunFormat): void {
    const { name, attributes } = element;
    const character = characters.get(name);
    if (character) this.text(character, format, element);
    else if (name === "w:t" || name === "w:delText") {
      this.text(inUnicode(element.text, format.font), format, element);
    } else if (name === "w:sym") {
      const code = parseInt(attributes.get("char") ?? "", 16);
      this.text(symbolOf(code, attributes.get("font") ?? ""), format, element);
    } else if (name === "w:br" || name === "w:cr") {
      if (/^(?:page|column)$/.test(attributes.get("type") ?? "")) this.text("\t", plain, element);
      else {
        this.add({ type: "lineBreak" }, format.styles);
        this.story.quotations.add("\n");
      }
    } else if (name === "w:fldChar") this.fieldCharacter(element, format);
    else if (/^w:(?:instr|delInstr)Text$/.test(name)) this.story.fields.instruct(element.text);
    else if (isNoteCall(element)) {
      if (this.unsigned) this.call(this.unsigned, format);
      if (hasOwnSign(element)) this.unsigned = element;
      else this.call(element, format);
    } else if (/^w:(?:drawing|pict|object|contentPart)$/.test(name)) this.graphic(element);
    else if (name === "mc:AlternateContent") {
      chosenAlternative(element)?.children.forEach((each) => this.runPart(each, format));
    } else if (name === "w:ruby") {
      this.readAll(child(element, "w:rubyBase"));
      this.text("(", format, element);
      this.readAll(child(element, "w:rt"));
      this.text(")", format, element);
    } else this.read(element);
  }

  private text(text: string, format: RunFormat, cause: Element): void {
    const { fields, notes, quotations } = this.story;
    if (text === "" || fields.hidesText) return;
    const sign = text.trim();
    if (this.unsigned) {
      const isSign = sign !== "" && sign.length <= longestSign;
      this.call(this.unsigned, format, isSign ? sign : undefined);
      if (isSign) return;
    }
    if (format.note && this.takeTypedSign(sign, format)) return;
    const note = kindOf(fields.current) === "NOTEREF" ? notes.withSign(sign) : undefined;
    if (note && format.styles.includes("superscript")) {
      return this.add({ type: "footnoteCall", name: note.name });
    }
    if (text.includes(unknownSign)) this.warn({ key: "word.warning.sign" }, cause);
    if (format.isHidden && sign) this.warn({ key: "word.warning.hidden" }, cause);
    quotations.add(text);
    this.add({ type: format.isCode ? "code" : "text", text }, format.styles);
  }

  private takeTypedSign(sign: string, { note, styles }: RunFormat): boolean {
    if (!typedSign.test(sign)) return false;
    if (note === "call") {
      this.anchors.push({ type: "typedCall", sign });
      this.add({ type: "footnoteCall", name: sign }, unraised(styles));
      return true;
    }
    if (this.story.depth > 0 || this.noteSign || !this.runs.every(isBlank)) return false;
    this.noteSign = sign;
    return true;
  }

  private call(element: Element, { styles }: RunFormat, sign?: string): void {
    this.unsigned = undefined;
    const id = element.attributes.get("id") ?? "";
    const { name, content } = this.story.notes.call(noteKindOf(element), id, sign);
    if (!content) this.warn({ key: "word.warning.noteMissing", values: { sign: name } }, element);
    this.add({ type: "footnoteCall", name }, unraised(styles));
  }

  private fieldCharacter(element: Element, format: RunFormat): void {
    const { fields } = this.story;
    const type = element.attributes.get("fldCharType");
    if (type === "separate") return fields.separate();
    if (type === "end") return this.endField(element, format);
    // A form keeps its answer with the field, and not as text.
    const [box, list] = ["w:checkBox", "w:ddList"].map((name) =>
      child(child(element, "w:ffData"), name),
    );
    const isTicked = switchOf(box, "w:checked") ?? switchOf(box, "w:default");
    if (box) this.text(isTicked ? "☒" : "☐", format, element);
    const entry = childrenNamed(list, "w:listEntry")[numberAttribute(list, "w:result") ?? 0];
    if (entry) this.text(entry.attributes.get("val") ?? "", format, element);
    fields.begin();
  }

  private endField(cause: Element, format: RunFormat): void {
    const field = this.story.fields.end();
    if (field && !field.showsResult && !field.isHidden) this.workOut(field, format, cause);
  }

  /** Some fields store no result: Word draws them afresh each time. */
  private workOut(field: Field, format: RunFormat, cause: Element): void {
    const kind = kindOf(field);
    const words = instructionWords(field);
    if (kind === "SYMBOL") {
      this.text(symbolOf(Number(words[1]), optionOf(field, "\\f") ?? format.font), format, cause);
    } else if (kind === "EQ") this.lose("equation", words.slice(1).join(" "), cause);
    else if (kind === "MACROBUTTON") this.text(words.slice(2).join(" "), format, cause);
    else if (/^(?:AUTONUM|LISTNUM|REF$|SEQ$)/.test(kind) && !words.includes("\\h")) {
      this.lose("field", words.join(" "), cause);
    }
  }

  private graphic(element: Element): void {
    const { images, textBoxes, words, description, loss, isRule } = this.story.pictures.read(
      element,
      this.story.part,
    );
    images.forEach((image) => this.add(image));
    textBoxes.forEach((box) => this.textBoxes.push(box));
    this.hasRule ||= isRule;
    if (loss) this.lose(loss, `${description} ${words}`.trim(), element);
    else this.text(words, plain, element);
  }

  private lose(loss: Loss, words: string, cause: Element): void {
    this.add({ type: "text", text: this.story.placeholder(loss, words) });
    this.warn({ key: `word.warning.${loss}` }, cause);
  }
}
