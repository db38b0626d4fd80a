import type { Language } from "../../text/language";

/** The words of a revision that follow the language of its text, and not that of the interface. */
export interface Vocabulary {
  readonly comma: string;
  readonly and: string;
  readonly to: string;
  /** `#` stands for the number or numbers. */
  readonly paragraph: string;
  readonly paragraphs: string;
  readonly footnote: string;
  readonly attachment: string;
  readonly heading: string;
  readonly quoted: string;
  readonly reasons: string;
}

export const vocabularies: Record<Language, Vocabulary> = {
  en: {
    comma: ", ",
    and: " and ",
    to: " to ",
    paragraph: "paragraph #",
    paragraphs: "paragraphs #",
    footnote: "footnote #",
    attachment: "Attachment #",
    heading: "heading",
    quoted: "“#”",
    reasons: "Reasons",
  },
  fr: {
    comma: ", ",
    and: " et ",
    to: " à ",
    paragraph: "alinéa #",
    paragraphs: "alinéas #",
    footnote: "note #",
    attachment: "Supplément #",
    heading: "titre",
    quoted: "«\u00a0#\u00a0»",
    reasons: "Motifs",
  },
  es: {
    comma: ", ",
    and: " y ",
    to: " a ",
    paragraph: "párrafo #",
    paragraphs: "párrafos #",
    footnote: "nota #",
    attachment: "Adjunto #",
    heading: "título",
    quoted: "«#»",
    reasons: "Motivos",
  },
  ru: {
    comma: ", ",
    and: " и ",
    to: " – ",
    paragraph: "абзац #",
    paragraphs: "абзацы #",
    footnote: "сноска #",
    attachment: "Прилагаемый документ #",
    heading: "заголовок",
    quoted: "«#»",
    reasons: "Основания",
  },
  zh: {
    comma: "、",
    and: "和",
    to: "至",
    paragraph: "第#段",
    paragraphs: "第#段",
    footnote: "脚注#",
    attachment: "后附资料#",
    heading: "标题",
    quoted: "“#”",
    reasons: "理由",
  },
  ar: {
    comma: "، ",
    and: " و",
    to: " إلى ",
    paragraph: "الفقرة #",
    paragraphs: "الفقرات #",
    footnote: "الحاشية #",
    attachment: "المرفق #",
    heading: "العنوان",
    quoted: "«#»",
    reasons: "الأسباب",
  },
};
