import { readRulebookFile } from "@/lib/import/rulebook-file";
import { withHeldIds } from "@/lib/import/rulebook/held-ids";
import { languages } from "@/lib/text/language";
import { bookBody } from "@/test/support/book-source";
import { wordFile } from "@/test/support/word-source";

const sentences = {
  en: "The Bureau shall see to that.",
  fr: "Le Bureau est chargé des examens.",
  es: "La Oficina se ocupa del examen y los datos.",
  ru: "Бюро проводит рассмотрение по заявке.",
  zh: "无线电通信局负责申报的审查。",
  ar: "يتولى المكتب الفحص في موعده.",
};

/** Each line of one book in English, French, Spanish, Russian, Chinese and Arabic. `¶` is text. */
const book = [
  "# PART A1|# PARTIE A1|# PARTE A1|# ЧАСТЬ А1|# A1部分|# الجزء A1",
  "# Rules concerning|# Règles relatives à|# Reglas relativas al|# Правила, касающиеся|# 关于|# القواعد المتعلقة",
  "## ARTICLE 6 of the RR|## l’ARTICLE 6 du RR|## ARTÍCULO 6 del RR|## СТАТЬИ 6 РР|## 《无线电规则》第6条的程序规则|## بالمادة 6 من لوائح الراديو",
  "[6.3A]|[6.3A]|[6.3A]|[6.3А]|[第6.3A款]|[3A.6]",
  "¶",
  "# Rules concerning the receivability of forms|# Règles relatives à la recevabilité des fiches|# Reglas relativas a la admisibilidad de los formularios|# Правила, касающиеся возможности приема форм|# 关于通知单能否受理的程序规则|# القواعد المتعلقة بقبول استلام بطاقات التبليغ",
  "¶",
  "# Rules concerning ARTICLE 9 of the RR|# Règles relatives à l'ARTICLE 9 du RR|# Reglas relativas al ARTÍCULO 9 del RR|# Правила, касающиеся СТАТЬИ 9 Регламента радиосвязи|# 有关《无线电规则》第9条的程序规则|# القواعد المتعلقة بالمادة ٩ من لوائح الراديو",
  "# Rules concerning the late payment of fees|# Règles relatives au retard de paiement des droits|# Reglas relativas al retraso en el pago de las tasas|# Правила, касающиеся просроченной оплаты сборов|# 关于延迟支付费用的程序规则|# القواعد المتعلقة بالتأخر في دفع الرسوم",
  "¶",
  "[9.70, 9.71 and 9.73]|[9.70, 9.71 et 9.73]|[9.70, 9.71 y 9.73]|[9.70, 9.71 и 9.73]|[9.70、9.71和9.73]|[70.9 و71.9 و73.9]",
  "¶",
  "# Rules concerning ARTICLE 21 of the RR|# Règles relatives à l’article 21 du RR|# Reglas relativas al Artículo 21 del RR|# Правила, касающиеся Статьи 21 РР|# 关于《无线电规则》第21条的程序规则|# القواعد المتعلقة بالمادة 21 من لوائح الراديو",
  "[Table 21-7]|[Tableau 21-7]|[Cuadro 21-7]|[Таблица 21-7]|[表21-7]|[الجدول 7-21]",
  "¶",
  "# Rules concerning APPENDIX 4 to the RR|# Règles relatives à l’APPENDICE 4 du RR|# Reglas relativas al APÉNDICE 4 al RR|# Правила, касающиеся ПРИЛОЖЕНИЯ 4 к РР|# 关于《无线电规则》附录4的程序规则|# القواعد المتعلقة بالتذييل 4 للوائح الراديو",
  "[An. 1]|[An. 1]|[An. 1]|[Доп. 1]|[附件1]|[الملحق 1]",
  "[ITEM 7B2]|[ÉLÉMENT 7B2]|[PUNTO 7B2]|[ЭЛЕМЕНТ 7В2]|[7B2项]|[البند 7B2]",
  "¶",
  "[An. 2]|[Annexe 2]|[Anexo 2]|[Дополнение 2]|[附件2]|[الملحق 2]",
  "[C.8 a)]|[C.8 a)]|[C.8 a)]|[С.8 а)]|[C.8 a）]|[8.C أ )]",
  "¶",
  "# Rules concerning APPENDIX 30B to the RR|# Règles relatives à l’APPENDICE 30B du RR|# Reglas relativas al APÉNDICE 30B del RR|# Правила, касающиеся ПРИЛОЖЕНИЯ 30В к РР|# 关于《无线电规则》附录30B的程序规则|# القواعد المتعلقة بالتذييل 30B للوائح الراديو",
  "[Art. 6]|[Art. 6]|[Art. 6]|[Ст. 6]|[第6条]|[المادة 6]",
  "[6.1 b) and 6.2 c)]|[6.1 b) et 6.2 c)]|[6.1 b) y 6.2 c)]|[6.1 b) и 6.2 c)]|[6.1 b)和6.2 c)]|[1.6 ب) و2.6 ج)]",
  "¶",
  "[6.7bis]|[6.7 bis]|[6.7bis]|[6.7bis]|[6.7之二]|[7.6 مكرراً]",
  "¶",
  "[6.31 to 6.34]|[6.31 à 6.34]|[6.31 a 6.34]|[6.31–6.34]|[6.31至6.34]|[31.6 إلى 34.6]",
  "¶",
  "# Rules concerning RESOLUTION 55 (Rev.WRC-19)|# Règles relatives à la RÉSOLUTION 55 (Rév.CMR-19)|# Reglas relativas a la RESOLUCIÓN 55 (Rev.CMR-19)|# Правила, касающиеся РЕЗОЛЮЦИИ 55 (Пересм. ВКР-19)|# 关于第55号决议（WRC-19，修订版）的程序规则|# القواعد المتعلقة بالقرار (Rev.WRC-19) 55",
  "¶",
  "# PART A7|# PARTIE A7|# PARTE A7|# ЧАСТЬ A7|# 第A7部分|# الجزء A7",
  "## Rules concerning Resolution 3 of the Conference|## Règles relatives à la Résolution 3 de la Conférence|## Reglas relativas a la Resolución 3 de la Conferencia|## Правила, касающиеся Резолюции 3 Конференции|## 关于大会第3号决议的程序规则|## القواعد المتعلقة بالقرار 3 للمؤتمر",
  "¶",
  "# PART B|# PARTIE B|# PARTE B|# ЧАСТЬ В|# B部分|# الجزء B",
  "# SECTION B4|# SECTION B4|# SECCIÓN B4|# РАЗДЕЛ В4|# 第B4节|# القسم B4",
  "## Rules concerning distances|## Règles relatives aux distances|## Reglas relativas a las distancias|## Правила, касающиеся расстояний|## 关于距离的程序规则|## القواعد المتعلقة بالمسافات",
  "¶",
  "# PART C|# PARTIE C|# PARTE C|# ЧАСТЬ С|# C部分|# الجزء C",
  "¶",
];

const columns = ["en", "fr", "es", "ru", "zh", "ar"] as const;
function read(lines: readonly string[], language: (typeof columns)[number]) {
  const own = lines.map(
    (line) => line.split("|")[columns.indexOf(language)] ?? sentences[language],
  );
  return readRulebookFile(
    wordFile(bookBody(own.map((line) => (line === "¶" ? sentences[language] : line)))),
  );
}

test.each(languages)("a book in %s gives the same ids, Parts and chapters", (language) => {
  const { pieces } = read(book, language);
  expect(pieces.flatMap(({ id, part, chapter }) => (id ? `${part} ${chapter} ${id}` : []))).toEqual(
    [
      "A1 AR6 6.3A",
      "A1 Receivability Receivability",
      "A1 AR9 Late payment",
      "A1 AR9 9.70, 9.71 and 9.73",
      "A1 AR21 Table 21-7",
      "A1 AP4 AP4-An1-ITEM 7B2",
      "A1 AP4 AP4-C.8 a)",
      "A1 AP30B AP30B-6.1 b) and 6.2 c)",
      "A1 AP30B AP30B-6.7bis",
      "A1 AP30B AP30B-6.31 to 6.34",
      "A1 RES55 RES55",
      "A7 A7 A7",
      "B B4 B4",
      "C C C",
    ],
  );
  expect(pieces.flatMap(({ division }) => division ?? [])).toEqual(["An1", "An2", "Art6"]);
  expect(pieces.flatMap(({ doubts }) => doubts)).toEqual([]);
  expect(pieces.filter(({ id }) => id).map(({ body }) => body.length)).toEqual(Array(14).fill(1));
});

describe("a Rule under a title that the book does not know", () => {
  const lines = [
    "[6.3]|[6.3]",
    "¶",
    "# Rules concerning beams|# Règles relatives aux faisceaux",
    "¶",
  ];
  const french = read(lines, "fr");
  const inBook = (languages: ("en" | "fr")[]) =>
    withHeldIds(
      french,
      ["6.3", "Beams"].map((rule) => ({ rule, languages })),
    ).pieces[1];

  test("is a question", () => {
    expect(french.pieces[1]).toMatchObject({ id: "Faisceaux", doubts: [{ level: "question" }] });
  });

  test("is taken for the one at its place, unless that has its language already", () => {
    const doubts = [{ key: "outline.doubt.samePlace" }];
    expect(inBook(["en"])).toMatchObject({ id: "Beams", chapter: "Beams", doubts });
    expect(inBook(["en", "fr"]).id).toBe("Faisceaux");
  });
});

test("a Rule keeps the id under which the book holds it", () => {
  const held = ["Late payment of fees and cancellation of", "9.70, 9.71, 9.73", "6.3A and 6.4"];
  const { pieces } = withHeldIds(
    read(book, "fr"),
    held.map((rule) => ({ rule, languages: ["en"] })),
  );
  expect(pieces.flatMap(({ id }) => id || []).slice(0, 4)).toEqual([
    "6.3A",
    "Receivability",
    held[0],
    held[1],
  ]);
});
