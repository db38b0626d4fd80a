import { bothSides, resolveBlock } from "../../redline/resolve";
import { plainText } from "../../text/plain";
import type { Block, Change, Heading, Inline, Paragraph } from "../../text/tree";
import { isTag } from "../change-tags";
import { signsOf, splitLabel } from "../hanging-label";
import { formulaCode, markedCode, runsCode } from "./runs";
import { type PdfSetting, startSide } from "./setting";
import { tableCode } from "./tables";
import { measures } from "./template";
import { call, type Code, literal, points, sequence } from "./typst";

const deepestIndent = 6;

function signRuns({ within, formerWithin = within }: Block): Inline[] {
  return bothSides(signsOf(formerWithin), signsOf(within));
}

/** Where the words start at each depth. The first stop is wider, as it takes a provision's number. */
function stopAt(depth: number, { aside }: PdfSetting): number {
  const first = aside ? measures.step : measures.tab;
  return depth === 0 ? 0 : first + (Math.min(depth, deepestIndent) - 1) * measures.step;
}

function indented(code: Code, indent: number, setting: PdfSetting): Code {
  return indent > 0 ? call("pad", { [startSide(setting)]: points(indent) }, code) : code;
}

function narrowed(setting: PdfSetting, indent: number): PdfSetting {
  return { ...setting, width: setting.width - indent };
}

/** As in ITU's house style, an item hangs from its sign and a numbered paragraph does not. */
function labelled(block: Paragraph | Heading, setting: PdfSetting, whole?: Change): Code {
  const { within = [] } = block;
  const isNote = within.some(({ type }) => type === "footnote");
  const { kind, label, rest } = isNote ? { label: [], rest: block.runs } : splitLabel(block);
  // A lettered item is known by its letter, whatever list holds it.
  const signs = label.length > 0 && signsOf(within) === "–" ? [] : signRuns(block);
  const gap: Inline[] = signs.length > 0 && label.length > 0 ? [{ type: "text", text: " " }] : [];
  const hanging = [...signs, ...gap, ...label];
  const depth = within.length;
  const inner = narrowed(setting, stopAt(depth, setting));
  if (hanging.length === 0) {
    const words = call("par", {}, runsCode(rest, inner, whole));
    return indented(words, stopAt(depth, setting), setting);
  }
  const outer = signsOf(within) || signs.length > 0 ? Math.max(depth - 1, 0) : depth;
  const stop = points(stopAt(outer + 1, setting) - stopAt(outer, setting));
  const hangs = kind !== "number" || signs.length > 0 || block.type === "heading";
  const words = sequence([
    call("tabbed", {}, stop, runsCode(hanging, setting, whole)),
    // Keeps a Latin label from being ordered with Latin words that follow it.
    startSide(setting) === "right" ? "sym.rlm" : "",
    runsCode(rest, inner, whole),
  ]);
  const paragraph = call("par", { "hanging-indent": hangs ? stop : undefined }, words);
  return indented(paragraph, stopAt(outer, setting), setting);
}

function headingCode(block: Heading, setting: PdfSetting, whole?: Change): Code {
  const isTitle = splitLabel(block).kind === "attachment";
  const size = isTitle || block.level === 1 ? "1.1em" : undefined;
  const words = labelled(block, setting, whole);
  const title = call(
    "title",
    { size, centred: isTitle },
    block.level > 3 ? `emph(${words})` : words,
  );
  const runs = block.runs.filter((run) => !isTag(run));
  const name = resolveBlock({ ...block, runs }, "accept")
    .map(plainText)
    .join(" ")
    .trim();
  if (setting.aside || !name) return title;
  const level = setting.file.outline.text + block.level;
  return call("bookmarked", {}, String(level), literal(name), title);
}

function displayed(latex: string, change: Change | undefined, setting: PdfSetting): Code {
  const formula = call("align", {}, "center", formulaCode(latex, true, change, setting));
  return call("block", { width: "100%", above: "1.2em", below: "1.2em" }, formula);
}

function unlabelled(
  block: Exclude<Block, Paragraph | Heading>,
  setting: PdfSetting,
  whole?: Change,
): Code {
  switch (block.type) {
    case "formula":
      if (block.formerLatex === undefined) return displayed(block.latex, whole, setting);
      return call(
        "block",
        { breakable: false },
        sequence([
          displayed(block.formerLatex, { kind: "delete" }, setting),
          displayed(block.latex, { kind: "insert" }, setting),
        ]),
      );
    case "codeBlock": {
      const lines = call("par", { justify: false }, runsCode(block.runs, setting, whole));
      return call("mono", { dir: "ltr" }, lines);
    }
    case "divider":
      return call("align", {}, "center", call("par", {}, markedCode('"*\u2003*\u2003*"', whole)));
    case "table":
      return tableCode(block, setting, blockCode, whole);
  }
}

/** `inherited` is the change of the row or cell that holds the block. */
export function blockCode(block: Block, setting: PdfSetting, inherited?: Change): Code {
  const whole = block.change ?? inherited;
  if (block.type === "paragraph") return labelled(block, setting, whole);
  if (block.type === "heading") return headingCode(block, setting, whole);
  const { within, formerWithin } = block;
  const sign: Paragraph = { type: "paragraph", runs: [], within, formerWithin };
  const indent = stopAt(within?.length ?? 0, setting);
  return sequence([
    signRuns(block).length > 0
      ? call("block", { sticky: true }, labelled(sign, setting, whole))
      : "",
    indented(unlabelled(block, narrowed(setting, indent), whole), indent, setting),
  ]);
}
