import type { Style } from "../../../text/tree";
import type { WordSetting } from "./setting";
import { languageXml, styleId, type StyleName } from "./styles";
import { element, escapeXml, group, property } from "./xml";

export interface RunLook {
  readonly styles?: readonly Style[];
  readonly named?: StyleName;
}

export function runProperties(
  { styles = [], named }: RunLook,
  setting: WordSetting,
  rtl = false,
): string {
  const has = (style: Style): boolean => styles.includes(style);
  const { language, file } = setting;
  return group(
    "w:rPr",
    property("w:rStyle", named && styleId(named)) +
      (has("strong") ? "<w:b/><w:bCs/>" : "") +
      (has("emphasis") ? "<w:i/><w:iCs/>" : "") +
      (has("strike") ? "<w:strike/>" : "") +
      property("w:u", has("underline") && "single") +
      property(
        "w:vertAlign",
        styles.find((style) => style.endsWith("script")),
      ) +
      (rtl ? "<w:rtl/>" : "") +
      (language === file.publication.language ? "" : languageXml(language)),
  );
}

const rightToLeft = "\\p{Script_Extensions=Arabic}\\p{Script=Hebrew}";
const leftToRight = "\\p{Script=Latin}\\p{Script=Greek}\\p{Script=Cyrillic}\\p{Script=Han}";
const rightToLeftStretch = new RegExp(
  `([${rightToLeft}](?:[^${leftToRight}]*[${rightToLeft}])?)`,
  "u",
);
const leftToRightStretch = new RegExp(
  `([${leftToRight}\\d](?:[^${rightToLeft}]*[${leftToRight}\\d])?)`,
  "u",
);

/** Word does not find the direction of words itself: each run must say it. */
function byDirection(text: string, { language }: WordSetting): { text: string; rtl: boolean }[] {
  const isArabic = language === "ar";
  return text
    .split(isArabic ? leftToRightStretch : rightToLeftStretch)
    .map((part, index) => {
      // Figures alone run with the Arabic around them.
      const isOther = index % 2 === 1 && (!isArabic || /\p{L}/u.test(part));
      return { text: part, rtl: isOther !== isArabic };
    })
    .filter((part) => part.text);
}

const signs = new Map([
  ["\t", "<w:tab/>"],
  ["\n", "<w:br/>"],
  ["\u2011", "<w:noBreakHyphen/>"],
  ["\u00ad", "<w:softHyphen/>"],
]);

export function wordsXml(text: string, deleted: boolean): string {
  const name = deleted ? "w:delText" : "w:t";
  return text
    .split(/([\t\n\u2011\u00ad])/)
    .map(
      (part) =>
        signs.get(part) ?? (part && element(name, { "xml:space": "preserve" }, escapeXml(part))),
    )
    .join("");
}

export function textXml(
  text: string,
  look: RunLook,
  setting: WordSetting,
  deleted = false,
): string {
  return byDirection(text, setting)
    .map(
      (part) =>
        `<w:r>${runProperties(look, setting, part.rtl)}${wordsXml(part.text, deleted)}</w:r>`,
    )
    .join("");
}
