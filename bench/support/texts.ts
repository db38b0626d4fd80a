import { createHash } from "node:crypto";
import type { Language } from "@/lib/text/language";

const vocabularies: Record<Language, string> = {
  en: "the Bureau shall examine each assignment notice network station frequency band coordination of within under an administration service limit date",
  fr: "le Bureau examine chaque assignation fiche réseau station fréquence bande coordination de dans selon une administration service limite date",
  es: "la Oficina examinará cada asignación notificación red estación frecuencia banda coordinación de dentro según una administración servicio límite",
  ru: "Бюро рассматривает каждое присвоение заявка сеть станция частота полоса координация в по администрация служба предел дата",
  zh: "无线电 通信局 审查 每个 指配 通知 网络 电台 频率 频段 协调 的 在 根据 主管部门 业务 限值 日期",
  ar: "يفحص المكتب كل تخصيص إشعار شبكة محطة تردد نطاق تنسيق من في بموجب إدارة خدمة حد تاريخ",
};

/** About 6,000 characters in English, which is two pages. */
export const paragraphs = 24;

const wordsPerParagraph = 32;

/** The same words in every edition. One paragraph in four ends in a figure that each edition changes. */
export function paragraphOf(
  rule: string,
  language: Language,
  index: number,
  edition: number,
): string {
  const vocabulary = vocabularies[language].split(" ");
  const bytes = createHash("sha256")
    .update(`${rule} ${index}`)
    .digest()
    .subarray(0, wordsPerParagraph);
  const words = [...bytes]
    .map((byte) => vocabulary[byte % vocabulary.length])
    .join(language === "zh" ? "" : " ");
  return `${Math.floor(index / 6) + 1}.${(index % 6) + 1} ${words} ${index % 4 === 0 ? edition + 10 : 5}.`;
}

export function ruleText(
  rule: string,
  language: Language,
  edition: number,
): { language: Language; title: string; markdown: string } {
  const blocks = Array.from({ length: paragraphs }, (_, index) =>
    paragraphOf(rule, language, index, edition),
  );
  return {
    language,
    title: vocabularies[language].slice(0, 30),
    markdown: `${blocks.join("\n\n")}\n`,
  };
}
