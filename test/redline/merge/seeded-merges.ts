import { createHash } from "node:crypto";
import { combineOnText } from "@/lib/redline/merge/combine";
import { keyOf } from "@/lib/redline/merge/content";
import { parseMarkdown } from "@/lib/text/markdown/parse";

// What these give was recorded from the first release, so nothing here may change.

const sentences = [
  "The gap shall be at least 500 kHz in all cases . A reply is due within four months .",
  "Le Bureau examine la bande 10,7 à 11,7 GHz . La réponse est due sous quatre mois .",
  "La Oficina publica la conclusión el 1 de enero de 2025 . Se aplica el § 2 anterior .",
  "Бюро рассматривает заявку в течение ста двадцати дней . Применяется п. 9.11 Регламента .",
  "يفحص المكتب كل بطاقة تبليغ خلال ٣٠ يوماً . وتنطبق الفقرة 2 أعلاه .",
  "无线电通信局 应 在 收到 通知 后 四 个月 内 公布 。 间隔 为 500 kHz 。",
];
const typed = ["800", "MHz", "six", "not", "§ 2", "**only**", "$x^2$", "六", "٦٠", "Then stop ."];

function textIn(sentence: string): string[][] {
  const words = sentence.split(" ");
  return [
    ["##", "General"],
    ["1", ...words],
    ["2", ...words.slice(0, 6), ":"],
    ["a)", ...words.slice(6, 10)],
    ["b)", ...words.slice(2, 7)],
    ["-", ...words.slice(4)],
    "| Band | Limit |\n|-|-|\n| L band | 10 dB |\n| S band | 20 dB |".split(" "),
    ["3", words[0], ...words.slice(1).reverse()],
  ];
}

/** Park and Miller's generator, since a library's may change with its version. */
function drawer(seed: number): (below: number) => number {
  let state = seed * 7919 + 1;
  return (below) => (state = (state * 48271) % 2147483647) % below;
}

function amend(blocks: string[][], draw: (below: number) => number): void {
  const index = draw(blocks.length);
  const words = blocks[index];
  const at = 1 + draw(Math.max(words.length - 1, 1));
  const word = typed[draw(typed.length)];
  const isWord = /^[^|]+$/.test(words[at] ?? "");
  const amendments = [
    () => isWord && words.splice(at, 1, word),
    () => isWord && words.splice(at, 1, word),
    () => isWord && words.splice(at, 0, word),
    () => isWord && words[0] !== "|" && words.splice(at, 1 + draw(8)),
    () => blocks.length > 1 && blocks.splice(index, 1 + draw(2)),
    () => blocks.splice(index + 1, 0, [["4", "c)", "2.1", "-"][draw(4)], "New", word, "applies"]),
    () => blocks.splice(draw(blocks.length), 0, ...blocks.splice(index, 1)),
    () => /^\d$/.test(words[0]) && words.splice(0, 1, String(1 + draw(5))),
    () => isWord && words.splice(at, 0, "[^1]") && blocks.push(["[^1]:", "Note", word]),
  ];
  amendments[draw(amendments.length)]();
}

/** A text in one of the six languages, and two to five proposals on it. */
export function seededProposals(seed: number) {
  const draw = drawer(seed);
  const language = seed % sentences.length;
  const text = textIn(sentences[language]);
  const parsed = (blocks: string[][]) => {
    const markdown = blocks.map((words) => words.join(" ")).join("\n\n");
    return parseMarkdown(markdown.replace(/(?<=\p{sc=Han}) | (?=[.。] |[.。]$)/gmu, ""));
  };
  const contested = draw(text.length);
  const proposals = Array.from({ length: 2 + draw(4) }, (_, number) => {
    const index = [undefined, contested, contested, draw(text.length)][draw(4)];
    const blocks = structuredClone(index === undefined ? text : [text[index]]);
    for (let left = 1 + draw(3); left > 0 && blocks.length > 0; left--) amend(blocks, draw);
    return { id: `P${number}`, index, blocks: draw(12) === 0 ? [] : parsed(blocks).blocks };
  });
  return { tree: parsed(text), proposals };
}

/** A fingerprint of those proposals, combined by the first rules. */
export function seededMerge(seed: number): string {
  const { tree, proposals } = seededProposals(seed);
  const nameOf = (ids: readonly string[]) => ids.join(", ");
  const combined = combineOnText(tree, proposals, { nameOf, rules: "first" });
  return createHash("sha256").update(keyOf(combined)).digest("hex").slice(0, 8);
}
