import { compareTrees } from "@/lib/redline/compare";
import { applyProposal, attributeChanges, withdrawProposal } from "@/lib/redline/merge/apply";
import { combineOnText } from "@/lib/redline/merge/combine";
import { type PlacedProposal, withProposal } from "@/lib/redline/merge/proposal";
import { chooseMerge, mergeTrees } from "@/lib/redline/merge/three-way";
import { resolveBlock } from "@/lib/redline/resolve";
import type { Tree } from "@/lib/text/tree";
import { seededProposals } from "./seeded-merges";
import { blocksOf, linesOf, shown, textOf } from "./texts";

type Proposed = Omit<PlacedProposal, "id">;

const on = (index: number | undefined, ...text: string[]): Proposed => ({
  index,
  blocks: blocksOf(...text),
});

/** Gives the verdict, which must be the same when they are combined, accepted in turn and merged. */
function judge(lines: string[], ...proposed: [Proposed, Proposed]) {
  const base = textOf(...lines);
  const proposals = proposed.map((each, index) => ({ ...each, id: "FG"[index] }));
  const combined = combineOnText(base, proposals, { nameOf: (ids) => ids.join() });
  const resolved = (how: "accept" | "reject") =>
    combined.blocks.flatMap((block) => resolveBlock(block, how));
  expect(resolved("reject")).toEqual(base.blocks);
  const conflicts = combined.conflicts.length > 0;
  const finals = [proposals, proposals.toReversed()].map(([first, second]) => {
    const [ours, theirs] = [withProposal(base, first), withProposal(base, second)];
    expect(mergeTrees(base, ours, theirs, { level: "word" }).conflicts.length > 0).toBe(conflicts);
    const draft = applyProposal(base, base, first) as { tree: Tree };
    const result = applyProposal(base, draft.tree, second);
    expect(result.kind).toBe(conflicts ? "conflict" : "applied");
    if (result.kind === "conflict") return [];
    const final = textOf(...linesOf(result.tree));
    const undone = withdrawProposal(base, final, second, [first]);
    expect(undone.kind === "applied" && linesOf(undone.tree)).toEqual(linesOf(draft.tree));
    const origins = attributeChanges(compareTrees(base, final), proposals);
    expect(origins.filter(({ editedByStaff }) => editedByStaff)).toEqual([]);
    return linesOf(final);
  });
  return {
    ...combined,
    finals,
    text: conflicts ? shown(resolved("accept")) : linesOf({ blocks: resolved("accept") }),
    causes: combined.conflicts.map(({ cause }) => cause),
    composites: combined.passages.flatMap(({ composites }) => composites ?? []),
  };
}

/** Judges the two edits in `the {old|new} words`. */
function judgeEdits(template: string) {
  const made = (wanted?: number) => {
    let count = 0;
    return template.replace(/\{(.*?)\|(.*?)\}/g, (_, old, fresh) =>
      count++ === wanted ? fresh : old,
    );
  };
  return judge([made()], on(0, made(0)), on(0, made(1)));
}

test("a value and its unit are alternatives as wholes", () => {
  expect(judgeEdits("1 The gap is at least {500|800} {kHz|MHz} in all cases.").text).toEqual([
    "1 The gap is at least [800 kHz (F)] [500 MHz (G)] in all cases.",
  ]);
});

test.each([
  "1 It lasts {one|two} thousand three hundred and forty-five calendar {days|weeks} at most.",
  "1 It applies from {1|15} January 2025 to 31 December {2026|2027} in all Regions.",
  "1 It covers angles between {5|10} degrees above the local horizon and 25 {degrees|radians} only.",
  "1 See § {2.3|2.4} b) of Annex 1 to Appendix {30B|30A} for the method.",
  "1 The level is {C|E}/N + 12.2 − 10 log (B / 4) + {3|6} dB at the input.",
  "1 The margin is {Gmax|Gmin} − 25 log (theta) + loss − {3|4} where it applies.",
  "1 It runs from the {first|second} Monday of January to the last Friday of {March|April}.",
  "1 The ratio shall not exceed {|5 × }10<sup>{-3|-4}</sup> at any time.",
  "1 Elle vaut du {1er|15} janvier 2025 au 31 décembre {2026|2027} dans toute Région.",
  "1 Le délai est de {deux|trois} mille quatre cent quatre-vingt-dix {jours|heures} au plus.",
  "1 Se aplica del {1|15} de enero de 2025 al 31 de diciembre de {2026|2027} en la Región.",
  "1 Véase el § {2|3} del Anexo 1 al Apéndice {30B|30A} para el método.",
  "1 Срок составляет {одну|две} тысячи сто двадцать пять календарных {дней|часов} с даты.",
  "1 Применяется в полосе от {10,7|10,9} ГГц до 11,7 {ГГц|МГц} во всех Районах.",
  "1 تنطبق القاعدة من {١|١٥} يناير ٢٠٢٥ إلى ٣١ ديسمبر {٢٠٢٦|٢٠٢٧} في جميع الأقاليم.",
  "1 تبلغ المهلة {ألفاً|ألفين} وثلاثمائة وخمسة وأربعين يوماً {تقويمياً|كاملاً} على الأكثر.",
  "1 本规则自{2025|2024}年1月1日起至2026年12月{31|30}日止适用于各区。",
  "1 见附录{30B|30A}附件1第2.3段和第{4|5}段所述的方法。",
])("edits at the two ends of one expression conflict: %s", (template) => {
  expect(judgeEdits(template).conflicts).toHaveLength(1);
});

test.each([
  "1 The Bureau {shall|may} publish the {complete|valid} notice at once.",
  "1 The Bureau shall {|not }publish notices {that are|unless} complete.",
  "1 Le Bureau {doit|peut} publier la {fiche|demande} sans tarder.",
  "1 Бюро {должно|может} публиковать {полную|любую} заявку без задержки.",
  "1 {يجب|يجوز} أن ينشر {المكتب|المدير} بطاقة التبليغ دون تأخير.",
  "1 无线电通信局{应|可}公布收到的{完整|有效}通知，不得延误。",
  "1 It is examined. {A reply is due soon. |}{|That period may be extended. }It is published.",
  "1 It is examined. {|In Region 2 only: }{A reply is due soon. |}It is published.",
  "1 It is examined. {It is answered soon. |}{|It is then filed. }It is published.",
  "1 It is examined. {|Where it is complete, and only then: }{It is answered soon.|}",
  "1 通知须经审查。{答复应尽快作出。|}{|该期限可以延长。}结论予以公布。",
])("edits close together, or beside a deleted sentence, conflict: %s", (template) => {
  expect(judgeEdits(template).conflicts).toHaveLength(1);
});

test.each([
  "1 The Bureau {shall|may} publish each complete notice within {five|six} days.",
  "1 Within {30|60} days the notifying administration shall apply No. {9.11|9.12} again.",
  "1 Le Bureau {doit|peut} publier chaque fiche complète dans un délai de {cinq|six} jours.",
  "1 La Oficina {debe|puede} publicar cada notificación completa en {cinco|seis} días.",
  "1 Бюро {должно|может} публиковать каждую полную заявку в течение {пяти|шести} дней.",
  "1 {يجب|يجوز} أن ينشر المكتب كل بطاقة كاملة خلال {٣٠|٦٠} يوماً.",
  "1 无线电通信局{应|可}在收到主管部门的完整通知后{五|十}天内予以公布。",
])("edits far apart combine, in a sentence that nobody proposed whole: %s", (template) => {
  const both = template.replace(/\{.*?\|(.*?)\}/g, "$1");
  const { text, finals, composites } = judgeEdits(template);
  expect([text, ...finals]).toEqual([[both], [both], [both]]);
  expect(composites).toEqual([{ text: both, proposals: ["F", "G"] }]);
});

test.each([
  "1 The Bureau {shall|may} publish each notice. A reply is due within {five|six} days.",
  "1 {It is examined. |}A reply is always due within {five|six} days.",
  "1 A reply is due within {five|six} days of the date of receipt.{| It is then published.}",
  "{1|2} {A|No} reply is due within five days.",
  "{١|٢} {يجب|يجوز} أن ينشر المكتب كل بطاقة كاملة.",
])("each sentence here was proposed whole: %s", (template) => {
  expect(judgeEdits(template)).toMatchObject({ conflicts: [], composites: [] });
});

test("a proposal that holds another's edit conflicts with it only inside one expression", () => {
  const base = "1 The Bureau shall keep a gap of 500 kHz.";
  const wider = base.replace("500", "800");
  expect(judge([base], on(0, wider), on(0, wider.replace("gap", "guard")))).toMatchObject({
    conflicts: [],
    composites: [],
  });
  expect(judge([base], on(0, wider), on(0, wider.replace("kHz", "MHz"))).conflicts).toHaveLength(1);
});

test("in a table, a figure conflicts with a change of its unit, and not with other cells", () => {
  const table = "| Service | Gap (kHz) |\n|-|-|\n| Fixed service | 500 |\n| Mobile service | 200 |";
  const against = (from: string, to: string) =>
    judge([table], on(0, table.replace("500", "800")), on(0, table.replace(from, to)));
  expect(against("kHz", "MHz").conflicts).toHaveLength(1);
  expect(against("200", "300")).toMatchObject({ conflicts: [], composites: [] });
  expect(against("Fixed", "Any").composites).toMatchObject([{ text: "Any service | 800" }]);
});

describe("what is added under a provision", () => {
  const rule = [
    "1 It checks:",
    "a) the band;",
    "2 For other systems it checks:",
    "a) the orbit;",
    "b) the altitude.",
    "3 It publishes.",
  ];
  const item = on(4, rule[4], "c) the number of planes.");

  test("conflicts with deleting that provision", () => {
    const { causes, text } = judge(rule, on(undefined, ...rule.toSpliced(2, 3)), item);
    expect(causes).toEqual(["under-deleted"]);
    expect(text.slice(2, -1)).toEqual([
      "[SUP (F)]",
      `[${rule[2]}`,
      rule[3],
      rule[4],
      "c) the number of planes. (G)]",
    ]);
    expect(judge(rule, on(2), item).causes).toEqual(["under-deleted"]);
  });

  test.each([
    [["1 First rule.", "2 Second rule."], "2.1 A detail."],
    [["1 First rule.", "2 Second rule."], "It is applied strictly."],
    [["- One thing", "- Another matter"], "- Another matter\n  - in part"],
    [["Some words.", "It checks:", "- the orbit"], "- the orbit\n- the altitude"],
    [["1 First rule.", "## Space", "2 Second rule."], "3 A new provision."],
  ])("of any kind: %j", (lines, added) => {
    const last = lines.at(-1)!;
    const adding = added.startsWith("-") ? [added] : [last, added];
    const proposal = on(undefined, ...lines.slice(0, -1), ...adding);
    expect(judge(lines, on(undefined, lines[0]), proposal).causes).toEqual(["under-deleted"]);
  });

  test("stands if only a sibling is deleted, or the provision is renumbered", () => {
    expect(judge(rule, on(3), item).conflicts).toEqual([]);
    expect(judge(rule, on(2, rule[2].replace("2", "1bis")), item).conflicts).toEqual([]);
    expect(judge(rule, on(5), on(5, rule[5], "3bis Fees are due.")).conflicts).toEqual([]);
  });

  test("conflicts with a renumbering that its own number would not follow", () => {
    const detail = on(5, rule[5], "3.1 A detail.");
    expect(judge(rule, on(5, "4 It publishes."), detail).causes).toEqual(["under-renumbered"]);
  });
});

const rule = [
  "1 The Bureau examines each notice.",
  "2 A reply is due within four months.",
  "3 The finding is published in the circular.",
  "4 The Board may review a finding.",
];

describe("labels", () => {
  test("one given to two new provisions is one conflict, shown at both", () => {
    const { conflicts, passages, text } = judge(
      rule,
      on(1, rule[1], "5 Silence is consent."),
      on(3, rule[3], "5 Fees are due."),
    );
    expect(conflicts).toMatchObject([{ cause: "same-label", places: ["2", "4"] }]);
    expect(passages.map((passage) => passage.conflicts.length)).toEqual([1, 1]);
    expect(text).toEqual([
      ...rule.toSpliced(2, 0, "[5 Silence is consent. (F)]"),
      "[5 Fees are due. (G)]",
    ]);
  });

  test("a new one conflicts with a renumbering that reaches it, in any digits", () => {
    expect(
      judge(rule, on(3, rule[3].replace("4", "5")), on(3, rule[3], "5 Fees are due.")).causes,
    ).toEqual(["same-label"]);
    const arabic = ["١ يفحص المكتب البطاقة.", "٢ تنشر النتيجة."];
    expect(
      judge(arabic, on(0, arabic[0], "٣ السكوت موافقة."), on(1, arabic[1], "٣ تدفع الرسوم."))
        .causes,
    ).toEqual(["same-label"]);
  });

  test("one letter may be added to two lists", () => {
    const lists = ["1 It checks:", "a) the band;", "2 It publishes:", "a) the finding;"];
    expect(
      judge(lists, on(1, lists[1], "b) the arc."), on(3, lists[3], "b) the date.")).conflicts,
    ).toEqual([]);
  });
});

describe("new footnotes", () => {
  const noted = (index: number, sign: string, note: string, lines = rule) => [
    lines[index].replace(/\.$/, `[^${sign}].`),
    `[^${sign}]: ${note}`,
  ];

  test.each([
    ["1", "2"],
    ["*", "**"],
    ["١", "٢"],
  ])("take different signs: %s and %s", (sign, next) => {
    const [first, second] = [
      noted(0, sign, "Within thirty days."),
      noted(2, sign, "Within sixty days."),
    ];
    const { text, finals } = judge(rule, on(0, ...first), on(2, ...second));
    const expected = [...first, rule[1], ...noted(2, next, "Within sixty days."), rule[3]];
    expect([text, finals[0]]).toEqual([expected, expected]);
  });

  test("both stay where they hang on one word, or stand at the end of the Rule", () => {
    const whole = (index: number, note: string) => {
      const [line, definition] = noted(index, "1", note);
      return on(undefined, ...rule.with(index, line), definition);
    };
    expect(
      judge(rule, whole(0, "Within thirty days."), whole(2, "Within sixty days.")).text.slice(4),
    ).toEqual(["[^1]: Within thirty days.", "[^2]: Within sixty days."]);
    expect(judge(rule, whole(0, "On paper."), whole(0, "Fees apply.")).text[0]).toBe(
      "1 The Bureau examines each notice[^1][^2].",
    );
  });

  test("do not take the sign of one that the Rule has", () => {
    const lines = [...noted(0, "1", "An old note."), rule[1]];
    const proposal = { id: "F", ...on(2, ...noted(1, "1", "Calendar months.")) };
    const applied = applyProposal(textOf(...lines), textOf(...lines), proposal) as { tree: Tree };
    expect(linesOf(applied.tree).slice(2)).toEqual(noted(1, "2", "Calendar months."));
  });
});

describe("a new reference", () => {
  const renumbering = (lines: string[], added: string) =>
    on(
      undefined,
      lines[0],
      added,
      ...lines.slice(1).map((line) => line.replace(/^\d/, (digit) => `${Number(digit) + 1}`)),
    );

  test.each([
    ["It may extend the period in § 2.", "It may extend the period in § 3."],
    ["Il peut proroger le délai du paragraphe 2.", "Il peut proroger le délai du paragraphe 3."],
    ["Puede prorrogar el plazo del párrafo 2.", "Puede prorrogar el plazo del párrafo 3."],
    ["Срок в п. 2 выше может быть продлен.", "Срок в п. 3 выше может быть продлен."],
    ["ويجوز تمديد المهلة في الفقرة ٢ أعلاه.", "ويجوز تمديد المهلة في الفقرة ٣ أعلاه."],
    ["可延长第2段中的期限。", "可延长第3段中的期限。"],
  ])("follows another's renumbering: %s", (written, followed) => {
    const { text, finals, passages } = judge(
      rule,
      renumbering(rule, "2 Late notices are returned."),
      on(3, `${rule[3]} ${written}`),
    );
    const last = `5 The Board may review a finding. ${followed}`;
    expect([text, ...finals].map((lines) => lines.at(-1))).toEqual([last, last, last]);
    expect(passages.at(-1)?.adjustments).toMatchObject([{ kind: "reference" }]);
  });

  test("is a conflict where its provision is deleted", () => {
    const { causes, text } = judge(rule, on(1), on(3, `${rule[3]} See § 2 above.`));
    expect(causes).toEqual(["broken-reference"]);
    expect(text).toEqual([rule[0], "[SUP (F)]", rule[2], `[${rule[3]} See § 2 above. (G)]`]);
  });

  test("leaves alone the references that were there, and those to other texts", () => {
    const lines = rule.with(3, "4 Under § 2 the Board may review any finding of the Bureau.");
    const { text } = judge(lines, on(1), on(3, `${lines[3]} See § 2 of Appendix 5.`));
    expect(text.at(-1)).toBe(`${lines[3]} See § 2 of Appendix 5.`);
  });
});

test("for any proposals, rejecting gives the base, and either side's choices keep its new words", () => {
  const wordsOf = (tree: Tree) =>
    new Set(
      linesOf(tree)
        .join(" ")
        .match(/800|MHz|six|only|New|Note/g),
    );
  for (let seed = 0; seed < 120; seed++) {
    const { tree, proposals } = seededProposals(seed);
    const { blocks } = combineOnText(tree, proposals);
    expect(blocks.flatMap((block) => resolveBlock(block, "reject"))).toEqual(tree.blocks);
    const shownWords = wordsOf({
      blocks: blocks.flatMap((block) => resolveBlock(block, "accept")),
    });
    const [ours, theirs] = proposals.map((proposal) => withProposal(tree, proposal));
    const merge = mergeTrees(tree, ours, theirs, { level: "word" });
    for (const [choice, side] of [
      ["ours", ours],
      ["theirs", theirs],
    ] as const) {
      const chosen = wordsOf(
        chooseMerge(
          merge,
          merge.conflicts.map(() => choice),
        ),
      );
      const lost = [...wordsOf(side)].filter((word) => !chosen.has(word) || !shownWords.has(word));
      expect({ seed, lost }).toEqual({ seed, lost: [] });
    }
  }
});
