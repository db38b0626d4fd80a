import { directionOf } from "../../../text/language";
import type { Change } from "../../../text/tree";
import { stamp, tracked, trackingTag, type WordSetting } from "./setting";
import { borders, styleId, type StyleName } from "./styles";
import { element, group, property } from "./xml";

export interface Format {
  readonly style?: StyleName;
  readonly keepWithNext?: boolean;
  readonly newPage?: boolean;
  readonly ruled?: boolean;
  /** In twips, where the style's own is not enough. */
  readonly indent?: number;
  readonly hanging?: number;
  readonly align?: "left" | "center" | "right";
}

function formatXml(format: Format, { language }: WordSetting): string {
  const { style, keepWithNext, newPage, ruled, indent, hanging, align } = format;
  return (
    property("w:pStyle", style && styleId(style)) +
    (keepWithNext ? "<w:keepNext/>" : "") +
    (newPage ? "<w:pageBreakBefore/>" : "") +
    (ruled ? group("w:pBdr", borders(["bottom"], 1)) : "") +
    (directionOf(language) === "rtl" ? "<w:bidi/>" : "") +
    (indent === undefined ? "" : element("w:ind", { "w:left": indent, "w:hanging": hanging })) +
    property("w:jc", align)
  );
}

interface Changes {
  /** That of the mark that ends the paragraph. */
  readonly mark?: Change;
  readonly former?: Format;
}

export function paragraphXml(
  format: Format,
  content: string,
  setting: WordSetting,
  { mark, former }: Changes = {},
): string {
  const now = formatXml(format, setting);
  const before = former ? formatXml(former, setting) : now;
  const reformatted =
    before === now ? "" : element("w:pPrChange", stamp(setting), element("w:pPr", {}, before));
  const properties = now + group("w:rPr", tracked(mark, setting)) + reformatted;
  return element("w:p", {}, group("w:pPr", properties) + content);
}

/** Word pairs the two ends of a move by the name of the range around each. */
export function inMoveRange(paragraphs: string, setting: WordSetting): string {
  const { whole } = setting;
  if (whole?.move === undefined) return paragraphs;
  const [tag, attributes] = [trackingTag(whole), stamp(setting)];
  const start = element(`${tag}RangeStart`, { ...attributes, "w:name": whole.move });
  const opened = paragraphs.replace("</w:rPr></w:pPr>", (properties) => properties + start);
  return opened + element(`${tag}RangeEnd`, { "w:id": attributes["w:id"] });
}
