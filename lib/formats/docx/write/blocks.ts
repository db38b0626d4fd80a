import { bothSides, continuing } from "../../../redline/resolve";
import { footnoteOf } from "../../../text/notes";
import type {
  Block,
  CellShape,
  Change,
  Container,
  Formula,
  Heading,
  Inline,
  Level,
  Paragraph,
} from "../../../text/tree";
import { trackedEquation } from "./formulas";
import { labelOn, tabbedSigns, withTabAfter } from "./labels";
import { type Format, inMoveRange, paragraphXml } from "./paragraph";
import { runsXml } from "./runs";
import { isOn, tracked, type WordSetting, type WrittenSide } from "./setting";
import { type StyleName, tabStops, textWidth } from "./styles";
import { tableXml } from "./tables";
import { runProperties, wordsXml } from "./text";

/** What a block stands in, beyond its own containers. */
export interface BlockSurroundings {
  /** The style of its plain paragraphs. */
  readonly style?: StyleName;
  readonly cell?: Readonly<Record<WrittenSide, CellShape>>;
}

/** A paragraph in one of the two texts. */
interface Standing {
  readonly within: readonly Container[];
  readonly level?: Level | 0;
  readonly lettered?: boolean;
}

const itemStyles = [
  "enumlev1",
  "enumlev2",
  "enumlev3",
  "enumlev4",
  "enumlev5",
  "enumlev6",
] as const;
const step = tabStops[1] - tabStops[0];

/** Where the words of an item start, in twips. */
export function stopAt(depth: number): number {
  return depth && tabStops[0] + (depth - 1) * step;
}

const letteredStyles = ["enumlev1_letter", "enumlev2_letter", "enumlev3_letter"] as const;

/** The style of a dash item that opens with a letter such as `b)`, which takes the dash's place. */
function letteredStyleOf({ within, level, lettered }: Standing): StyleName | undefined {
  const isItem = !level && within.every(({ type }) => type === "item");
  return lettered && isItem && tabbedSigns(within) === "–\t"
    ? letteredStyles[within.length - 1]
    : undefined;
}

function formatOf(
  standing: Standing,
  side: WrittenSide,
  around: BlockSurroundings,
  setting: WordSetting,
): Format {
  const { within, level, lettered } = standing;
  if (letteredStyleOf(standing)) return { style: letteredStyleOf(standing) };
  const cell = around.cell?.[side];
  const align = cell?.align;
  const items = within.filter(({ type }) => type === "item");
  const opening = items.filter(({ opens }) => opens).length;
  const depth = items.length + Number(Boolean(lettered) && opening === 0);
  if (level) return { style: `heading ${level}`, align };
  if (cell || setting.inFootnote || footnoteOf(within) !== undefined) {
    const ofNote = setting.inFootnote ? "footnote text" : "Note_text";
    const style = cell ? (cell.header ? "Table_head" : "Table_text") : ofNote;
    if (items.length === 0) return { style, align };
    return { style, align, indent: items.length * step, hanging: opening * step };
  }
  if (depth === 0) {
    const kinds = within.map(({ type }) => type);
    if (kinds.includes("footnote")) return { style: "Note" };
    return { style: kinds.includes("quote") ? "Quote" : around.style };
  }
  const style = itemStyles[Math.min(depth, itemStyles.length) - 1];
  const signs = opening + depth - items.length;
  if (depth <= itemStyles.length && signs === 1) return { style };
  return { style, indent: stopAt(depth), hanging: stopAt(depth) - stopAt(depth - signs) };
}

function noteSign(within: readonly Container[]): string {
  return within.map((each) => (each.type === "footnote" && each.opens ? each.name : "")).join("");
}

/** A footnote's sign, then the signs of the items that open here. */
function leadXml(opening: Partial<Record<WrittenSide, Standing>>, setting: WordSetting): string {
  const { whole } = setting;
  const [former, proposed] = [opening.former, opening.proposed].map((standing) =>
    !standing || letteredStyleOf(standing) ? [] : standing.within,
  );
  const only = whole && (whole.kind === "delete" ? former : proposed);
  const signs = (of: (within: readonly Container[]) => string): Inline[] =>
    bothSides(of(only ?? former), of(only ?? proposed));
  const marks = signs(noteSign).map((run) => {
    const change = run.change ?? (whole && { kind: whole.kind });
    const sign = wordsXml(run.type === "text" ? run.text : "", change?.kind === "delete");
    const named = setting.inFootnote ? "footnote reference" : "Note_sign";
    const mark = `<w:r>${runProperties({ named }, setting)}${sign}</w:r>`;
    return tracked(change, setting, `${mark}<w:r><w:tab/></w:r>`);
  });
  return marks.join("") + runsXml(signs(tabbedSigns), setting);
}

function containersOn(
  side: WrittenSide,
  { within = [], formerWithin = within }: Block,
): readonly Container[] {
  return side === "former" ? formerWithin : within;
}

const sides = ["former", "proposed"] as const;

/** A paragraph that was split or joined is several in Word, with a tracked mark between them. */
function textBlockXml(
  block: Paragraph | Heading,
  setting: WordSetting,
  around: BlockSurroundings,
): string {
  const level = block.type === "heading" ? block.level : 0;
  const standing: Record<WrittenSide, Standing> = {
    former: { within: containersOn("former", block), level: block.formerLevel ?? level },
    proposed: { within: containersOn("proposed", block), level },
  };
  const { whole } = setting;
  const all = block.runs.filter(
    (run) => run.type !== "paragraphBreak" || !whole || run.change?.kind === whole.kind,
  );
  let opening: readonly WrittenSide[] = sides;
  let xml = "";
  for (let start = 0, end = 0; end <= all.length; end++) {
    const ending = all.at(end);
    if (ending && ending.type !== "paragraphBreak") continue;
    let runs: readonly Inline[] = all.slice(start, end);
    for (const side of around.cell || setting.inFootnote ? [] : opening) {
      const label = labelOn(side, runs, standing[side].level ? "heading" : "paragraph");
      if (!label || label.kind === "attachment") continue;
      const tabbed = withTabAfter(side, label.text.length, runs);
      standing[side] = { ...standing[side], lettered: tabbed && label.kind === "letter" };
      runs = tabbed ?? runs;
    }
    const [former, proposed] = sides.map((side) => formatOf(standing[side], side, around, setting));
    const lead = leadXml(
      Object.fromEntries(opening.map((side) => [side, standing[side]])),
      setting,
    );
    const mark = ending?.change ? { kind: ending.change.kind } : whole;
    const format = whole?.kind === "delete" ? former : proposed;
    const content = lead + runsXml(runs, setting);
    xml += paragraphXml(format, content, setting, { mark, former: whole ? undefined : former });
    opening = sides.filter((side) => isOn(side, ending?.change));
    for (const side of opening) {
      standing[side] = { within: ending?.within ?? continuing(standing[side].within) };
    }
    start = end + 1;
  }
  return inMoveRange(xml, setting);
}

function formulaXml({ latex, formerLatex }: Formula, setting: WordSetting): string {
  const line = (source: string, mark?: Change): string => {
    const equation = trackedEquation(source, true, mark, setting);
    return paragraphXml({ style: "Equation" }, equation, setting, { mark });
  };
  const { whole } = setting;
  if (formerLatex === undefined || whole?.kind === "insert") return line(latex, whole);
  return line(formerLatex, { kind: "delete" }) + (whole ? "" : line(latex, { kind: "insert" }));
}

type Handlers = {
  [Type in Block["type"]]: (
    block: Block & { type: Type },
    setting: WordSetting,
    around: BlockSurroundings,
  ) => string;
};

const handlers: Handlers = {
  paragraph: textBlockXml,
  heading: textBlockXml,
  formula: formulaXml,
  codeBlock: ({ runs }, setting) =>
    paragraphXml({ style: "Code" }, runsXml(runs, setting), setting, {
      mark: setting.whole,
    }),
  divider: (_block, setting) => paragraphXml({ ruled: true }, "", setting, { mark: setting.whole }),
  table: (table, setting) => tableXml(table, setting),
};

function blockXml(block: Block, outer: WordSetting, around: BlockSurroundings): string {
  if (block.change && outer.whole && block.change.kind !== outer.whole.kind) return "";
  const isText = block.type === "paragraph" || block.type === "heading";
  const given = outer.whole ?? block.change;
  const move = isText && given?.move !== undefined ? outer.moves?.get(given.move) : undefined;
  const setting = { ...outer, whole: given && { kind: given.kind, move } };
  const handler = handlers[block.type] as (
    block: Block,
    setting: WordSetting,
    around: BlockSurroundings,
  ) => string;
  const { within, formerWithin } = block;
  // The sign of an item or a footnote needs a line of its own, where no words follow it.
  const opens = sides.some((side) =>
    containersOn(side, block).some((each) => each.opens && each.type !== "quote"),
  );
  // An empty line in the style of a footnote says that the next block goes on with it.
  const goesOn = !opens && !setting.inFootnote && footnoteOf(within) !== undefined;
  const needsLine = (opens && !isText) || (goesOn && block.type !== "paragraph");
  const line = needsLine
    ? textBlockXml({ type: "paragraph", runs: [], within, formerWithin }, setting, around)
    : "";
  return line + handler(block, setting, around);
}

const spacer =
  '<w:p><w:pPr><w:spacing w:before="0" w:line="120" w:lineRule="exact"/></w:pPr></w:p>';

/** Word runs two tables together unless a paragraph parts them, and ends nothing with a table. */
export function joined(pieces: readonly string[], isWhole = false): string {
  const filled = pieces.filter(Boolean);
  const parted = filled.map((xml, index) => {
    const needsSpacer = filled.at(index + 1)?.startsWith("<w:tbl>") ?? isWhole;
    return needsSpacer && xml.endsWith("</w:tbl>") ? xml + spacer : xml;
  });
  return parted.join("");
}

export function blocksXml(
  blocks: readonly Block[],
  setting: WordSetting,
  around: BlockSurroundings = {},
): string {
  return joined(blocks.map((block) => blockXml(block, setting, around)));
}

export function footnoteXml(blocks: readonly Block[], calling: WordSetting): string {
  const { file, language, author } = calling;
  const setting = { file, language, author, width: textWidth, inFootnote: true };
  return joined([blocksXml(blocks, setting)], true);
}
