import { redlineMarkdown } from "@/lib/redline/markdown";

type Texts = readonly [string, string];

/** Words drawn from one vocabulary with a skew like that of prose, the same on every run. */
function words(count: number, seed: number, spell: (rank: number) => string): string[] {
  let state = seed;
  return Array.from({ length: count }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return spell(Math.floor(5000 ** (state / 2 ** 32)));
  });
}

function latin(rank: number): string {
  return `w${rank.toString(26)} `;
}

function chinese(rank: number): string {
  return rank < 3 ? "，" : String.fromCharCode(0x4e00 + rank);
}

function chunks(items: readonly string[], size: number): string[] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size).join(""),
  );
}

function prose(items: readonly string[]): string {
  return chunks(items, 40).join("\n\n");
}

function table(items: readonly string[]): string {
  const cells = chunks(items, 3).map((cell) => `${cell}|`);
  return `|a|b|c|d|\n|-|-|-|-|\n|${chunks(cells, 4).join("\n|")}`;
}

function edited(items: readonly string[]): string[] {
  return items.map((item, at) => (at % 53 === 0 ? "changed " : item));
}

const shapes: Readonly<Record<string, (size: number) => Texts>> = {
  "most paragraphs edited": (size) => [
    prose(words(size, 1, latin)),
    prose(edited(words(size, 1, latin))),
  ],
  "nothing shared": (size) => [prose(words(size, 1, latin)), prose(words(size, 2, latin))],
  "nothing shared, Chinese": (size) => [
    prose(words(size, 1, chinese)),
    prose(words(size, 2, chinese)),
  ],
  "one paragraph, edited": (size) => [
    words(size, 1, latin).join(""),
    edited(words(size, 1, latin)).join(""),
  ],
  "one paragraph, nothing shared": (size) => [
    words(size, 1, latin).join(""),
    words(size, 2, latin).join(""),
  ],
  "one paragraph, split": (size) => [words(size, 1, latin).join(""), prose(words(size, 1, latin))],
  "paragraphs reversed": (size) => {
    const paragraphs = chunks(words(size, 1, latin), 40);
    return [paragraphs.join("\n\n"), paragraphs.toReversed().join("\n\n")];
  },
  "identical paragraphs": (size) => {
    const same = new Array<string>(size).fill("same ");
    return [prose(same), prose(edited(same))];
  },
  "one table, edited": (size) => [
    table(words(size, 1, latin)),
    table(edited(words(size, 1, latin))),
  ],
  "one table, nothing shared": (size) => [
    table(words(size, 1, latin)),
    table(words(size, 2, latin)),
  ],
};

/** Processor time, the least of three runs, so that other work on the machine counts for little. */
function leastTime([before, after]: Texts): number {
  const times = [1, 2, 3].map(() => {
    const start = process.cpuUsage();
    redlineMarkdown(before, after);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

/** What ten times the text costs, for each shape of amendment. */
export function measureGrowth(): Record<string, Record<string, number>> {
  const rows = Object.entries(shapes).map(([name, texts]) => {
    const large = leastTime(texts(200_000));
    const small = leastTime(texts(20_000));
    const row = { "20,000 words, ms": Math.round(small), "200,000 words, ms": Math.round(large) };
    return [name, { ...row, ratio: Number((large / small).toFixed(1)) }] as const;
  });
  return Object.fromEntries(rows);
}
