import fc from "fast-check";
import { citationName } from "@/lib/text/citations/citation";
import { findCitations } from "@/lib/text/citations/find";

function names(text: string) {
  return findCitations(text)
    .map((citation) => (citation.rule ? `Rule ${citation.rule}` : citationName(citation)))
    .join("; ");
}

describe.each([
  [
    "9.7; 9.7A; 9.7B",
    ["Nos. 9.7, 9.7A and 9.7B", "les numéros 9.7, 9.7A et 9.7B", "los números 9.7, 9.7A y 9.7B"],
    ["пп. 9.7, 9.7А и 9.7В", "根据第9.7、9.7A和9.7B款", "بموجب الأرقام 7.9 و7A.9 و7B.9"],
  ],
  [
    "11.44B–11.44I",
    ["No. 11.44B to No. 11.44I", "numéros 11.44B à 11.44I", "números 11.44B a 11.44I"],
    ["пп. 11.44B–11.44I", "第11.44B款至第11.44I款", "الأرقام من 44B.11 إلى 44I.11"],
  ],
  [
    "9.27",
    ["RR No. S9.27.", "n° 9.27", "el núm. 9.27"],
    ["в пункте 9.27", "第９.２７款", "وفقاً للرقم \u200f٢٧.٩"],
  ],
  [
    "Article 9; AP30B; RES49",
    [
      "Article 9, Appendix 30B and Resolution 49 (Rev.WRC-19)",
      "l’Article 9, l’Appendice 30B et la Résolution 49 (Rév.CMR-19)",
      "el Artículo 9, el Apéndice 30B y la Resolución 49",
    ],
    [
      "Статья 9, Приложение 30В и Резолюция 49 (Пересм. ВКР-19)",
      "第9条、附录30B和第49号决议（WRC-19，修订版）",
      "المادة 9 والتذييل 30B والقرار 49",
    ],
  ],
  [
    "ITU-R S.741-2",
    ["Rec. ITU-R S.741-2", "la Recommandation UIT‑R S.741‑2", "la Recomendación UIT-R S.741-2"],
    ["Рекомендации МСЭ-R S.741-2", "按照ITU-R S.741-2建议书", "التوصية ITU-R S.741-2"],
  ],
  [
    "Table 22-1A",
    ["Table 22-1A", "le Tableau 22-1A", "el Cuadro 22-1A"],
    ["в Таблице 22-1A", "见表22-1A", "الجدول 1A-22"],
  ],
  [
    "§ 2.3 b)",
    ["(see § 2.3 b) above)", "au paragraphe 2.3 b) ci-dessus", "el § 2.3b) anterior"],
    ["п. 2.3 b), выше", "上述第2.3 b)段", "الفقرة 3.2 ب) أعلاه"],
  ],
  [
    "Rule 9.36",
    [
      "the Rules of Procedure concerning No. 9.36",
      "la Règle de procédure relative au numéro 9.36",
      "la Regla de Procedimiento relativa al número 9.36",
    ],
    [
      "Правила процедуры, касающиеся п. 9.36",
      "关于第9.36款的程序规则",
      "القواعد الإجرائية المتعلقة بالرقم 36.9",
    ],
  ],
])("%s is the same in six languages", (expected, ...texts) => {
  test.each(texts.flat())("%s", (text) => expect(names(text)).toBe(expected));
});

test.each([
  "§ 3.8 of Annex 5 to Appendix 30",
  "le § 3.8 de l’Annexe 5 de l’Appendice 30",
  "el § 3.8 del Anexo 5 al Apéndice 30",
  "п. 3.8 Дополнения 5 к Приложению 30",
  "附录30附件5第3.8段",
  "الفقرة 8.3 من الملحق 5 بالتذييل 30",
  "Appendix 30 (§ 3.8 of Annex 5)",
])("a paragraph belongs to the instrument named in %s", (text) => {
  expect(findCitations(text)).toContainEqual(
    expect.objectContaining({ kind: "paragraph", target: "§ 3.8", of: "AP30", annex: "5" }),
  );
});

test.each([
  "une marge de 0,46 dB",
  "a margin of 12.2 dB in the band 11.7-12.2 GHz",
  "1.5W at 2.7K",
  "a number 2.5 times higher",
  "at point 3 of the contour",
  "Circular letter No. 860",
  "the Table of Frequency Allocations",
  "第2区的12.2 dB",
  "a turntable 5 m wide",
])("there is no citation in %s", (text) => expect(names(text)).toBe(""));

test.each([
  ["No. 9.7 and 12.2 dB", "9.7"],
  ["Nos. 5.441 and 10.7-11.7 GHz", "5.441"],
  ["under Article 11, 30 stations", "Article 11"],
  ["Articles 9 and 11, 1 January 2005", "Article 9; Article 11"],
  ["§ 3, 0,46 dB", "§ 3"],
  ["Resolutions 49 (Rev.WRC-19) and 552 (WRC-19)", "RES49; RES552"],
  ["§§ 2.3 a) and b), 2.4bis", "§ 2.3 a); § 2.3 b); § 2.4bis"],
  ["the No. 9.21 agreement", "9.21"],
  ["the new 21.13A", "21.13A"],
  ["from No. 9.14 to No. 9.11", "9.14; 9.11"],
  ["§ 2.1 and § 2.2 of Appendix 5", "§ 2.1 (AP5); § 2.2 (AP5); AP5"],
  ["Appendix 30 applies, as § 4.1 of that Appendix says", "AP30; § 4.1 (AP30)"],
  ["No. 9.7 of Table 5-1 of Appendix 5", "9.7; Table 5-1 (AP5); AP5"],
  ["§ 2.1 of Attachment 1", "§ 2.1 (Att1)"],
  ["Part B, Section B3", "Rule B3"],
  [
    "the Rules relating to Nos. 9.21 and 11.37 and to Appendix 5",
    "Rule 9.21; Rule 11.37; Rule AP5",
  ],
  ["the Rule on § 4.1.1 of Appendix 30", "Rule AP30-4.1.1; AP30"],
  ["Rule 9.27, la Règle n° 9.36 and Rule B3", "Rule 9.27; Rule 9.36; Rule B3"],
  ["§ 2 of Rule 9.27", "Rule 9.27; Rule 9.27"],
  ["under this Rule, No. 9.27 applies", "9.27"],
  ["No. 9.11A (including No. 9.12) and 9.17", "9.11A; 9.12; 9.17"],
  ["Articles 9 (see Appendix 5) and No. 13.0.1", "Article 9; AP5; 13.0.1"],
  ["Tables 8a and 8b of Appendix 7", "Table 8a (AP7); Table 8b (AP7); AP7"],
  ["Resolu- tion 49", "RES49"],
  ["الرقم 9.11A", "9.11A"],
])("%s cites %s", (text, expected) => expect(names(text)).toBe(expected));

test("a paragraph of another Rule names that Rule", () => {
  expect(findCitations("§ 2 of the Rule concerning No. 9.27")[0]).toMatchObject({
    target: "§ 2",
    of: "9.27",
    rule: "9.27",
  });
});

test("offsets count in the text as given", () => {
  const text = "😀 voir  les numéros\u00a0\u200e9.1 et 9.2.";
  const printed = findCitations(text).map(({ start, end }) => text.slice(start, end));
  expect(printed).toEqual(["numéros\u00a0\u200e9.1", "9.2"]);
});

test("citations never overlap or leave the text", () => {
  const pieces =
    "No. |§ |9.7|11.44B|2|a)|, | to | of |Appendix |Annex |第|款|、|الرقم |п. |(|)| |\u200e";
  const texts = fc.array(fc.constantFrom(...pieces.split("|")), { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(texts, (parts) => {
      const text = parts.join("");
      let reached = 0;
      for (const { start, end } of findCitations(text)) {
        expect(reached <= start && start < end && end <= text.length).toBe(true);
        reached = end;
      }
    }),
    { seed: 4, numRuns: 1000 },
  );
});
