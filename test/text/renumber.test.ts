import fc from "fast-check";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { plainText } from "@/lib/text/plain";
import { editProvision, editsAt, type ProvisionEdit } from "@/lib/text/renumber";

/** Paragraphs are parted by ` / `, and the one with the cursor holds `@`. */
function edit(text: string, action: ProvisionEdit) {
  const tree = parseMarkdown(text.replaceAll(" / ", "\n\n"));
  const index = tree.blocks.findIndex((block) => plainText(block).includes("@"));
  const result = editProvision(tree, index, action);
  return result && { ...result, text: writeMarkdown(result.tree).trim().replaceAll("\n\n", " / ") };
}

function expectEdit(action: ProvisionEdit, before: string, after: string) {
  expect(edit(before, action)?.text).toBe(
    writeMarkdown(parseMarkdown(after.replaceAll(" / ", "\n\n")))
      .trim()
      .replaceAll("\n\n", " / "),
  );
}

describe("adding", () => {
  test("a bis provision follows all that is under its model and changes no other label", () => {
    expectEdit(
      "addBis",
      "2.3 A@ / 2.3.1 B / More / 2.4 See § 2.4",
      "2.3 A@ / 2.3.1 B / More / 2.3bis / 2.4 See § 2.4",
    );
  });

  test("after a bis comes a ter", () => {
    expectEdit("addBis", "2.3 A@ / 2.3*bis* B / 2.4 C", "2.3 A@ / 2.3*bis* B / 2.3ter / 2.4 C");
  });

  test("the next number comes after any bis of this one", () => {
    expectEdit("addRenumbering", "1 A@ / 1bis B / 2 C", "1 A@ / 1bis B / 2 / 3 C");
  });

  test("a new heading has the level, the style and the full stop of its model", () => {
    expectEdit(
      "addRenumbering",
      "## **1.** A@ / Text / ## **2.** B",
      "## **1.** A@ / Text / ## **2.** / ## **3.** B",
    );
  });

  test("what follows is renumbered with its parts, and other branches are not", () => {
    expectEdit(
      "addRenumbering",
      "2.1 A@ / 2.2 B / 2.2.1 C / 2.2*bis* D / 3 E / 3.2 F",
      "2.1 A@ / 2.2 / 2.3 B / 2.3.1 C / 2.3*bis* D / 3 E / 3.2 F",
    );
  });

  test("a provision is added before the footnotes that close the text", () => {
    expectEdit("addRenumbering", "1 A@[^1] / [^1]: Note", "1 A@[^1] / 2 / [^1]: Note");
  });

  test("the items of a numbered list keep their further paragraphs", () => {
    expectEdit("addRenumbering", "1. A@\n2. B /    More, § 2", "1. A@\n2.\n3. B /    More, § 3");
  });

  test("roman items under a letter are a list of their own, and i) after h) is a letter", () => {
    expectEdit(
      "addRenumbering",
      "1 A / a) x@ / i) y / ii) z / b) w",
      "1 A / a) x@ / i) y / ii) z / b) / c) w",
    );
    expectEdit(
      "addRenumbering",
      "1 A / a) x / i) y@ / ii) z / b) w",
      "1 A / a) x / i) y@ / ii) / iii) z / b) w",
    );
    expectEdit("addRenumbering", "1 A / g) x@ / h) y / i) z", "1 A / g) x@ / h) / i) y / j) z");
  });
});

describe("references", () => {
  const numbered = (words: string) =>
    `2.1 A@ / 2.2 B / 2.3 C / a) x / b) y / 2.4 D / 3 Z. ${words}`;
  const afterAdding = (words: string) =>
    edit(numbered(words), "addRenumbering")?.text.split("Z. ")[1];

  test.each([
    ["See § 2.1, 2.2 and 2.3 b) above.", "See § 2.1, 2.3 and 2.4 b) above."],
    ["See §§ 2.2 to 2.4 and paragraph 2.3.", "See §§ 2.3 to 2.5 and paragraph 2.4."],
    ["See § 2.2-2.4.", "See § 2.3-2.5."],
    ["Voir les §\u00a02.2 à 2.4 ci-dessus.", "Voir les §\u00a02.3 à 2.5 ci-dessus."],
    ["Véanse los párrafos 2.2 y 2.3.", "Véanse los párrafos 2.3 y 2.4."],
    ["См. § 2.2 и п. 2.3 выше.", "См. § 2.3 и п. 2.4 выше."],
    ["见第2.2段和第2.3至2.4段。", "见第2.3段和第2.4至2.5段。"],
    ["See § **2.2** and § 2.*3*.", "See § **2.3** and § 2.*4*."],
  ])("%s follows its provisions", (before, after) => {
    expect(afterAdding(before)).toBe(after);
  });

  test.each([
    "See No. 2.3 and Nos. **2.2** to **2.4**.",
    "See § 2.2 and 2.3 of Appendix 30.",
    "Voir le § 2.3 de l'Annexe 1 de la Recommandation UIT-R S.741.",
    "See § 2.3 of the Rule concerning No. 9.27.",
    "A margin of 2.3 dB, Table 2.2, and 2.4 times more.",
    "See § 2.9, which is not here.",
    "См. § 2.3 б) Приложения 30.",
    "见附录30第2.3段和第2.2款。",
  ])("%s is left alone", (words) => {
    expect(afterAdding(words)).toBe(words);
  });

  test("a Russian п. that may cite the Regulations is left alone and pointed out", () => {
    const result = edit(numbered("См. п. 2.3."), "addRenumbering");
    expect(result?.references).toEqual([
      { before: "п. 2.3", after: "п. 2.3", doubt: "unsure", address: "3" },
    ]);
  });

  test("Arabic numbers, printed last part first, stay so", () => {
    expectEdit(
      "addRenumbering",
      "2 عنوان / 1.2 النص الأول@ / 2.2 النص الثاني / 3.2 انظر الفقرة 2.2 والفقرة ٣.٢ أعلاه",
      "2 عنوان / 1.2 النص الأول@ / 2.2 / 3.2 النص الثاني / 4.2 انظر الفقرة 3.2 والفقرة ٤.٢ أعلاه",
    );
  });

  test("letters are followed in their own provision only", () => {
    expectEdit(
      "addRenumbering",
      "1 A / a) x@ / b) y / c) as in § b), in b) above and in No. 9.7 b) above / 2 B / a) x / b) § b), § 1 b) and c), § 1 a) to c)",
      "1 A / a) x@ / b) / c) y / d) as in § c), in c) above and in No. 9.7 b) above / 2 B / a) x / b) § b), § 1 c) and d), § 1 a) to d)",
    );
  });

  test("Russian and Arabic letters keep their alphabets", () => {
    expectEdit(
      "addRenumbering",
      "1 А / а) раз@ / б) два / в) см. § 1 б)",
      "1 А / а) раз@ / б) / в) два / г) см. § 1 в)",
    );
    expectEdit(
      "addRenumbering",
      "1 نص / أ) نص@ / ب) نص / ج) انظر الفقرة ب) أعلاه",
      "1 نص / أ) نص@ / ب) / ج) نص / د) انظر الفقرة ج) أعلاه",
    );
  });

  test("an attachment has its own numbering", () => {
    const text = (body: string, attachment: string) =>
      `1 A${body} / 2 § 2; § 2 of Attachment 1 / # Attachment 1 / 1 B${attachment} / 2 § 2 above`;
    expectEdit(
      "addRenumbering",
      text("@", ""),
      "1 A@ / 2 / 3 § 3; § 2 of Attachment 1 / # Attachment 1 / 1 B / 2 § 2 above",
    );
    expectEdit(
      "addRenumbering",
      text("", "@"),
      "1 A / 2 § 2; § 3 of Attachment 1 / # Attachment 1 / 1 B@ / 2 / 3 § 3 above",
    );
  });

  test("those in tables and footnotes are followed too, and all are reported", () => {
    const result = edit(
      "1 A@[^1] / 2 B / | H |\n| - |\n| § 2 | / [^1]: See § 2.",
      "addRenumbering",
    );
    expect(result?.labels).toEqual([{ before: "2", after: "3" }]);
    expect(result?.references).toEqual([
      { before: "§ 2", after: "§ 3", address: "3 table 1" },
      { before: "§ 2", after: "§ 3", address: "note 1" },
    ]);
  });
});

describe("suppressing", () => {
  test("a provision goes with all that is under it, and leaves a gap", () => {
    expectEdit("suppress", "1 A / 2 B@ / a) x / 2.1 C / - dash / 3 See § 3", "1 A / 3 See § 3");
  });

  test("from a paragraph without a label, the provision that holds it goes", () => {
    expectEdit("suppressRenumbering", "1 A / 2 B / More@ / 3 See § 3", "1 A / 2 See § 2");
  });

  test("the last item does not take the paragraph after the list with it", () => {
    expectEdit("suppress", "1 A / a) x / b) y@ / Then this.", "1 A / a) x / Then this.");
  });

  test("text that is not reproduced, and a heading without a number, stay", () => {
    expectEdit("suppress", "1 A@ / [not reproduced] / 5 B", "[not reproduced] / 5 B");
    expectEdit("suppress", "1 A@ / ## Cases / 2 B", "## Cases / 2 B");
  });

  test("a bis takes the place of its provision, and the next number stays", () => {
    expectEdit(
      "suppressRenumbering",
      "1 A@ / 1bis B / 1ter C / 2 § 1ter",
      "1 B / 1bis C / 2 § 1bis",
    );
  });

  test("a footnote goes only when nothing else calls it", () => {
    const result = edit("1 A@[^1][^2] / 2 B[^2] / [^1]: One / [^2]: Two", "suppress");
    expect(result).toMatchObject({ text: "2 B[^2] / [^2]: Two", notes: ["1"] });
  });

  test("a reference to it is pointed out, and a range that ended at it is shortened", () => {
    const result = edit("1 A / 2 B / 3 C@ / 4 See § 3. See § 1 to 3.", "suppressRenumbering");
    expect(result?.text).toBe("1 A / 2 B / 3 See § 3. See § 1 to 2.");
    expect(result?.references[0]).toMatchObject({
      after: "§ 3",
      doubt: "suppressed",
      address: "3",
    });
  });
});

describe("moving", () => {
  test("two provisions trade places and labels, with their parts and references", () => {
    expectEdit(
      "moveUp",
      "1 A / 1.1 B / 2 C@ / a) x / 3 § 1.1, § 2 a), § 1 to 2",
      "1 C@ / a) x / 2 A / 2.1 B / 3 § 2.1, § 1 a), § 1 to 2",
    );
  });

  test("a range that a move has broken is pointed out", () => {
    const result = edit("1 A / 2 B@ / 3 C / 4 § 1 to 2", "moveDown");
    expect(result?.references).toMatchObject([{ after: "§ 1 to 3", doubt: "unsure" }]);
  });
});

test("only the edits that can be made are offered, with the labels that they are about", () => {
  const tree = parseMarkdown("Preamble\n\n2.3 A\n\n3.1 B");
  expect(editsAt(tree, 0).size).toBe(0);
  expect(Object.fromEntries(editsAt(tree, 1))).toEqual({
    addBis: "2.3bis",
    addRenumbering: "2.4",
    suppress: "2.3",
    suppressRenumbering: "2.3",
  });
});

test("after any edit, each reference still names the same words", () => {
  const outline = fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 1, maxLength: 5 });
  const actions = fc.constantFrom<ProvisionEdit>(
    "addBis",
    "addRenumbering",
    "moveUp",
    "moveDown",
    "suppressRenumbering",
  );
  const property = fc.property(outline, fc.nat(), actions, (parts, place, action) => {
    const labels = parts.flatMap((count, top) => [
      `${top + 1}`,
      ...Array.from({ length: count }, (_, part) => `${top + 1}.${part + 1}`),
    ]);
    const text = labels.map(
      (label, at) =>
        `${label} Name${at}: Name${(at + 2) % labels.length} is § ${labels[(at + 2) % labels.length]}`,
    );
    const result = editProvision(parseMarkdown(text.join("\n\n")), place % labels.length, action);
    const lines = result?.tree.blocks.map(plainText) ?? [];
    const labelsByName = new Map(lines.map((line) => [line.split(/[ :]/)[1], line.split(" ")[0]]));
    expect(new Set(labelsByName.values()).size).toBe(lines.length);
    for (const [, name, label] of lines.join("\n").matchAll(/(\w+) is § (\S+)/g)) {
      expect(label).toBe(labelsByName.get(name) ?? label);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

describe("a number after a comma", () => {
  const suppressing = (words: string) =>
    edit(`1 A@ / 2 B / 3 C / 4 ${words}`, "suppressRenumbering");

  test.each([
    ["Under § 2, 3 administrations agree.", "Under § 1, 3 administrations agree.", "3"],
    ["Under § 2, 3 to 4 stations agree.", "Under § 1, 3 to 4 stations agree.", "3 to 4"],
    ["Under §§ 2 and 3, 4 stations agree.", "Under §§ 1 and 2, 4 stations agree.", "4"],
    ["Selon le paragraphe 2, 3 États signent.", "Selon le paragraphe 1, 3 États signent.", "3"],
  ])("may be a quantity, and is left for the author: %s", (before, after, doubted) => {
    const result = suppressing(before);
    expect(result?.text).toBe(`1 B / 2 C / 3 ${after}`);
    expect(result?.references.at(-1)).toMatchObject({ after: doubted, doubt: "unsure" });
  });

  test.each([
    ["See § 2, 3.", "See § 1, 2."],
    ["See § 2, 3 above.", "See § 1, 2 above."],
    ["Then §§ 2, 3 apply.", "Then §§ 1, 2 apply."],
    ["Then § 2, 3 and 4 apply.", "Then § 1, 2 and 3 apply."],
  ])("is renumbered where it is surely a reference: %s", (before, after) => {
    expect(suppressing(before)?.text).toBe(`1 B / 2 C / 3 ${after}`);
  });
});
