import { bothSides } from "../../redline/resolve";
import type { Change, FootnoteCall, ImageRun, Inline, Style } from "../../text/tree";
import { embeddedImage, isSafeLink } from "../addresses";
import { isTag } from "../change-tags";
import { mathCode } from "./math";
import { ifSettable, type PdfSetting } from "./setting";
import { call, type Code, literal, sequence } from "./typst";

const styleFunctions: Record<Style, string> = {
  strong: "strong",
  emphasis: "emph",
  underline: "underline",
  strike: "strike",
  superscript: "super",
  subscript: "sub",
};

const longestLink = 1900;

/** A formula this long may be wider than a line, and one that is marked cannot be broken. */
const longFormula = 60;

/** The width of a letter in ems, on the generous side. */
export const letterWidth = 0.56;

/** A word wider than its line would run off the page, so it may break anywhere. */
function textCode(text: string, { width, size }: PdfSetting): Code {
  const fitting = Math.max(Math.floor(width / (size * letterWidth) + 0.01), 1);
  const broken = text.replace(/[^\s\p{sc=Han}]+/gu, (word) =>
    word.length > fitting ? word.replace(/(?<=.)(?=\P{M})/gu, "\u200b") : word,
  );
  return literal(broken.replaceAll("§ ", "§\u00a0"));
}

/** Words that may be in another language than the page, such as an English date among Arabic. */
export function wordsCode(text: string, setting: PdfSetting): Code {
  const isArabic = /^\P{L}*\p{sc=Arabic}/u.test(text);
  return call("text", { dir: isArabic ? "rtl" : "ltr" }, textCode(text, setting));
}

function inkOf({ kind, move }: Change): Code {
  return `inks.${move ? "move" : kind}`;
}

export function markedCode(code: Code, change: Change | undefined): Code {
  if (!change) return code;
  return call(change.kind === "insert" ? "inserted" : "deleted", {}, inkOf(change), code);
}

/** One that cannot be typeset is shown as typed, so that nothing is lost. */
export function formulaCode(
  latex: string,
  display: boolean,
  change: Change | undefined,
  setting: PdfSetting,
): Code {
  const math = mathCode(latex, display);
  // A level line through a formula would read as a fraction's bar, so a deleted one is crossed out.
  const mark = change && (change.kind === "insert" ? "math.underline" : "crossed");
  const body = math && (mark ? call(mark, {}, math) : math);
  const equation = body && ifSettable(call("math.equation", { block: display }, body), setting);
  if (!equation) return markedCode(call("mono", { dir: "ltr" }, textCode(latex, setting)), change);
  const inked = change ? call("text", { fill: inkOf(change) }, equation) : equation;
  if (display) return call("fit", {}, inked);
  return latex.length > longFormula ? call("box", {}, call("fit", {}, inked)) : inked;
}

function imageCode({ url, alt }: ImageRun, change: Change | undefined, setting: PdfSetting): Code {
  const { images, words } = setting.file;
  const embedded = images.has(url) ? undefined : embeddedImage(url);
  if (embedded)
    images.set(url, { place: images.size, bytes: Buffer.from(embedded.base64, "base64") });
  const image = images.get(url);
  const named = { change: change && literal(change.kind) };
  const picture =
    image && ifSettable(call("picture", named, String(image.place), literal(alt)), setting);
  const name = words.missingImage.replace("{name}", () => alt || url.slice(0, 80));
  return picture ?? markedCode(wordsCode(name, setting), change);
}

function callCode(run: FootnoteCall, change: Change | undefined, setting: PdfSetting): Code {
  const sign = runsCode(bothSides(run.formerName ?? run.name, run.name), setting, change);
  const footnote = setting.notes?.take(run, change);
  const raised = footnote ? call("note", {}, sign, footnote) : call("super", {}, sign);
  // The gap keeps two calls in a row from reading as one number.
  return sequence(["sym.wj", "h(0.08em)", "sym.wj", raised]);
}

function contentOf(run: Inline, change: Change | undefined, setting: PdfSetting): Code {
  switch (run.type) {
    case "text":
      if (isTag(run)) return sequence(['" "', call("tag", {}, literal(run.text.trim()))]);
      return markedCode(textCode(run.text, setting), change);
    case "code":
      return markedCode(call("mono", {}, textCode(run.text, setting)), change);
    case "math":
      return formulaCode(run.latex, false, change, setting);
    case "image":
      return imageCode(run, change, setting);
    case "lineBreak":
      return "linebreak()";
    case "footnoteCall":
      return callCode(run, change, setting);
    case "omission":
      return markedCode(call("emph", {}, wordsCode(setting.file.words.omission, setting)), change);
    case "paragraphBreak":
      return sequence([markedCode('"¶"', change), change?.kind === "insert" ? "linebreak()" : ""]);
  }
}

function runCode(run: Inline, change: Change | undefined, setting: PdfSetting): Code {
  let code = contentOf(run, change, setting);
  if (run.type === "footnoteCall") return code;
  for (const style of run.styles ?? []) code = call(styleFunctions[style], {}, code);
  const url = run.link?.url ?? "";
  // On paper, a place in the app leads nowhere.
  const leadsOut = isSafeLink(url) && !/^[#/]/.test(url) && url.length <= longestLink;
  return leadsOut ? call("link", {}, literal(url), code) : code;
}

/** `whole` is the change of the block, which its runs share unless they have their own. */
export function runsCode(runs: readonly Inline[], setting: PdfSetting, whole?: Change): Code {
  return sequence(
    runs.flatMap((run, index) => {
      const code = runCode(run, run.change ?? whole, setting);
      // Without a gap, an old and a new number would be ordered as one, and Arabic words would join.
      const replaces = run.change?.kind === "insert" && runs[index - 1]?.change?.kind === "delete";
      return replaces ? ["h(0.12em)", code] : code;
    }),
  );
}
