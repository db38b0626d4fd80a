import { tokenize } from "@/lib/redline/words";
import { expectRedline } from "../support/redline";

/** One paragraph, written with its marks. */
function expectWords(marked: string, marker = "MOD") {
  const without = (gone: string, kept: string) =>
    marked.replace(new RegExp(`<${gone}>.*?</${gone}>|</?${kept}>`, "g"), "");
  expectRedline(without("ins", "del"), without("del", "ins"), `${marker}\n${marker}\n${marked}`);
}

test.each([
  ["a reference", "See No. <del>11.44B</del><ins>11.48B</ins> of the Regulations."],
  ["a word", "Such use is <del>permitted</del><ins>prohibited</ins> in Region 2."],
  ["a figure with a comma", "La bande <del>12,2</del><ins>14,2</ins> GHz est visée."],
  ["a figure in thousands", "Above <del>10 700</del><ins>10 950</ins> MHz it applies."],
  ["one end of a range", "La bande <del>12,2</del><ins>11,7</ins>-12,7 GHz est visée."],
  [
    "one end of a range in thousands",
    "In 10 700-<del>10 950</del><ins>11 200</ins> MHz it applies.",
  ],
  ["a Recommendation's number", "See ITU-R <del>S.1503-2</del><ins>S.1503-3</ins> for this."],
  ["a figure with its sign", "A level of <del>−174</del><ins>174</ins> dB applies."],
  ["a compound", "For <del>non-geostationary</del><ins>geostationary</ins> systems only."],
  ["a document's number", "See <del>RRB21/479</del><ins>RRB22/479</ins> for this."],
  ["a word after an elision", "Selon l'<del>article</del><ins>annexe</ins> qui suit."],
  ["a Spanish word", "La Oficina <del>examinará</del><ins>publicará</ins> la notificación."],
  ["a Russian word", "Бюро <del>рассматривает</del><ins>публикует</ins> эту заявку."],
  ["a Chinese word", "主管部门应当<del>允许</del><ins>禁止</ins>使用这个频率，并且通知各方。"],
  ["a Chinese number", "依照第<del>二十一</del><ins>二十三</ins>条的规定办理。"],
  [
    "an Arabic word beside a reference",
    "يطبق <del>المكتب</del><ins>المجلس</ins> الرقم 9.27 على الطلب.",
  ],
  ["a reference inside Arabic", "يطبق المكتب الرقم <del>9.27</del><ins>9.28</ins> على الطلب."],
  [
    "a word of the language itself",
    "The <del>constructor</del><ins>toString</ins> and valueOf stay.",
  ],
])("%s changes whole", (_, marked) => expectWords(marked));

test("two changes of one word stay apart, even with one short word between", () => {
  expectWords(
    "No. <del>11.44B</del><ins>11.48B</ins> is <del>permitted</del><ins>prohibited</ins>.",
  );
});

test("a figure that stays is not swallowed by the changes around it", () => {
  expectWords(
    "Reply <del>within</del><ins>after some</ins> 30 <del>days</del><ins>full weeks</ins> of that.",
  );
});

test("a Chinese clause between two changed words stays unmarked", () => {
  expectWords(
    "主管部门应当在<del>四</del><ins>六</ins>个月内提交<del>频率指配</del><ins>卫星网络</ins>的通知。",
  );
});

test("a Chinese word added to a compound is only an insertion", () => {
  expectWords("所需经费列入<ins>财政</ins>预算。");
});

test("a rewritten sentence is one deletion and one insertion", () => {
  expectWords(
    "The first sentence stays as it is. <del>Any notice of the assignment is returned to the sender with the reasons</del>" +
      "<ins>Before a meeting of the Board members may speak to the Director about the agenda</ins>. The last one stays as well.",
  );
});

test("an inserted sentence starts and ends with the sentence", () => {
  expectWords(
    "The Bureau examines it. <ins>The Bureau may ask for more. </ins>The Bureau publishes it.",
  );
});

test("one changed word in 200 marks one word, inside bold text too", () => {
  const words = Array.from({ length: 200 }, (_, at) => `word${at % 17}`);
  const around = (middle: string) =>
    `${words.slice(0, 120).join(" ")} ${middle} ${words.slice(121).join(" ")}`;
  expectWords(around("<del>may</del><ins>shall</ins>"));
  expectWords(`**${around("<del>may</del><ins>shall</ins>")}**`);
});

test("a word is one word across styles", () => {
  expectRedline(
    "See 11.44**B** here.",
    "See 11.48**B** here.",
    "MOD\nMOD\nSee <del>11.44**B**</del><ins>11.48**B**</ins> here.",
  );
});

test("a formula in a line is deleted and inserted whole", () => {
  expectWords("Take <del>$a + b$</del><ins>$a + c$</ins> as the limit.");
});

test("text that is not reproduced is one token", () => {
  expectWords("2.1 <del>[not reproduced]</del><ins>It is not printed</ins>");
});

test.each([
  ["rewrapped lines", "One two\nthree four.", "One\ntwo three four.", "One two three four."],
  ["another sign for emphasis", "An *x* here.", "An _x_ here.", "An *x* here."],
  ["decomposed accents", "Un résumé.", "Un re\u0301sume\u0301.", "Un résumé."],
])("%s: no change", (_, before, after, text) => expectRedline(before, after, `NOC\n${text}`));

test.each([
  ["emphasis", "It <del>shall</del><ins>**shall**</ins> apply."],
  ["spacing", "No.<del> </del><ins>\u00a0</ins>9.27 applies."],
  [
    "quotation marks",
    'The <del>"</del><ins>“</ins>administration<del>"</del><ins>”</ins> replies.',
  ],
  ["direction marks", "الرقم <ins>\u200e</ins>9.27 ينطبق."],
])("a change of %s is kept, and is editorial", (_, marked) => expectWords(marked, "(MOD)"));

test.each([
  ["raising a figure", "It is <del>103</del><ins>10<sup>3</sup></ins> km."],
  ["a capital", "The <del>board</del><ins>Board</ins> decides."],
  ["a comma", "Stations<ins>,</ins> which transmit."],
  ["a link's target", "See <del>[this](a)</del><ins>[this](b)</ins> page."],
])("%s is more than editorial", (_, marked) => expectWords(marked));

test("tokens and spaces make up the text", () => {
  expect(tokenize(" qu'il  note 5.43A, 😀 l’État.").join("|")).toBe(
    " |qu'|il|  |note| |5.43A|,| |😀| |l’|État|.",
  );
});
