import { compareLanguages } from "@/lib/text/checks/languages";
import { parseMarkdown } from "@/lib/text/markdown/parse";

function compare(source: string, translation: string) {
  const [first, second] = [source, translation].map((text) =>
    parseMarkdown(text.replaceAll(" // ", "\n\n")),
  );
  return compareLanguages(first, second);
}

function statuses(source: string, translation: string) {
  return compare(source, translation).map(({ address, status }) => `${address} ${status}`);
}

test.each([
  "1 Au titre du numéro 9.11A, –0,46 dB sur 10 000 km dès le 1er janvier 2005 (CMR-03).",
  "1 Según el número 9.11A, -0,46 dB en 10 000 km desde el 1 de enero de 2005 (CMR-03).",
  "1 Согласно п. 9.11А, −0,46 дБ на 10\u00a0000 км с 1 января 2005 года (ВКР-03).",
  "1 自2005年1月1日起（WRC-03），根据第9.11A款，10 000 km为–0.46 dB。",
  "1 بموجب الرقم 11A.9، القيمة dB ٠٫٤٦– على ١٠٬٠٠٠ كيلومتر منذ 1 يناير 2005 (WRC-03).",
])("figures and citations are the same in %s", (translation) => {
  const source = "1 Under No. 9.11A, –0.46 dB over 10,000 km from 1 January 2005 (WRC-03).";
  expect(statuses(source, translation)).toEqual(["1 same"]);
});

test("a different figure, sign or citation is shown as each side prints it", () => {
  const [row] = compare(
    "1 Use 12.2 dB and –3 dB (No. 9.7).",
    "1 Soit 12,3 dB et 3 dB (numéro 9.7A).",
  );
  expect(row.figures).toEqual({ missing: ["12.2", "–3"], extra: ["12,3", "3"] });
  expect(row.citations).toEqual({ missing: ["9.7"], extra: ["9.7A"] });
  expect(row.findings.map(({ key }) => key)).toEqual([
    "checks.figuresDiffer",
    "checks.citationsDiffer",
  ]);
});

test("another Appendix is another citation", () => {
  const [row] = compare("1 See § 2 of Appendix 30.", "1 Voir le § 2 de l’Appendice 30A.");
  expect(row.citations.extra).toEqual(["AP30A"]);
});

test("figures in tables and formulas are compared", () => {
  const text = (cell: string, term: string) =>
    `1 A // | A |\n| - |\n| ${cell} | // $$\nN = ${term}\n$$`;
  expect(statuses(text("1.5", "228.6"), text("1,5", "228{,}6"))).not.toContainEqual(
    expect.stringMatching(/differs/),
  );
  expect(statuses(text("1.5", "228.6"), text("15", "226{,}8")).slice(1)).toEqual([
    "1 table 1 differs",
    "1 formula 1 differs",
  ]);
});

test("what only one side has stays in its place", () => {
  expect(statuses("1 A // 2 B // 3 C", "1 A // 1.1 X // 3 C")).toEqual([
    "1 same",
    "1.1 extra",
    "2 missing",
    "3 same",
  ]);
});

test("Arabic labels printed last part first meet their twins", () => {
  expect(statuses("1 A // 1.1 B // 1.2 C", "1 نص // 1.1 نص // 2.1 نص")).toEqual([
    "1 same",
    "1.1 same",
    "1.2 same",
  ]);
});

test("nothing is said of what is not reproduced", () => {
  expect(
    statuses("1 [not reproduced] // 2 B", "1 Soit 3 dB. // Suite. // 1.1 Fin. // 2 B"),
  ).toEqual(["1 unknown", "1 para 2 unknown", "1.1 unknown", "2 same"]);
});
