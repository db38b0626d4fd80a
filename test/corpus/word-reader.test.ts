import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import temml from "temml";
import { readWord } from "@/lib/formats/docx/read/read";
import { splitRulebook } from "@/lib/import/rulebook/split";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { plainText, runsOf } from "@/lib/text/plain";
import type { Block } from "@/lib/text/tree";
import { corpusPath, listCorpus } from "@/test/support/corpus";

const bytesOf = (name: string) => readFileSync(corpusPath("word", name));
const files = ["itu", "mammoth", "pandoc", "powertools"].flatMap((folder) =>
  listCorpus(`word/${folder}`, ".docx").map((name) => `${folder}/${name}`),
);

test.each(listCorpus("word/powertools/expected"))("resolving gives the twin %s", (twin) => {
  const reading = readWord(bytesOf(`powertools/${twin.replace(/-(Accepted|Rejected)/, "")}`));
  expect(writeMarkdown(twin.includes("Accepted") ? reading.accepted : reading.rejected)).toBe(
    writeMarkdown(readWord(bytesOf(`powertools/expected/${twin}`)).accepted),
  );
});

const wordsIn = (text: string) => text.normalize("NFC").match(/[\p{L}\p{N}]+/gu) ?? [];

/** The words of a part, then those of its text boxes, found by patterns alone so as to share nothing with the reader. */
function flowsIn(bytes: Uint8Array, part: string, absent: string): string[][] {
  const isGone = new RegExp(`<w:(?:${absent}) `);
  const xml = strFromU8(unzipSync(bytes)[`word/${part}.xml`] ?? new Uint8Array())
    .replace(/<mc:Fallback>.*?<\/mc:Fallback>|<m:oMath>.*?<\/m:oMath>/gs, " ")
    .replace(/<w:tr[ >].*?<\/w:tr>/gs, (row) =>
      isGone.test(/<w:trPr>.*?<\/w:trPr>/s.exec(row)?.[0] ?? "") ? "" : row,
    )
    .replace(new RegExp(`<w:(${absent}) [^>]*[^/]>.*?</w:\\1>`, "gs"), "");
  const boxes = /<w:txbxContent.*?<\/w:txbxContent>/gs;
  return [xml.replace(boxes, ""), xml.match(boxes)?.join("") ?? ""].map((flow) => {
    const parts = flow.matchAll(
      /<w:(?:t|delText)(?: [^>]*)?>([^<]*)|<w:(?:p|tab|br|noBreakHyphen|sym)\b/g,
    );
    return wordsIn(
      [...parts]
        .map((match) => match[1] ?? " ")
        .join("")
        .replace(/&\w+;/g, " "),
    );
  });
}

function formulasIn(block: Block): string[] {
  if (block.type === "formula") return [block.latex];
  return runsOf(block).flatMap((run) => (run.type === "math" ? run.latex : []));
}

describe.each(files)("%s", (name) => {
  const bytes = bytesOf(name);
  const reading = readWord(bytes);

  test.each([
    ["accepted", "del|moveFrom"],
    ["rejected", "ins|moveTo"],
  ] as const)("the %s Markdown has every word of the XML, in order", (side, absent) => {
    const { blocks } = parseMarkdown(writeMarkdown(reading[side]));
    const letters = wordsIn(blocks.map(plainText).join(" ")).join("");
    // A deleted footnote's text is deleted too, so the notes need no list of their calls.
    const flows = ["document", "footnotes", "endnotes"].flatMap((part) =>
      flowsIn(bytes, part, absent),
    );
    for (const words of flows) {
      let at = 0;
      const missing = words.filter((word) => {
        const found = letters.indexOf(word, at);
        if (found >= 0) at = found + word.length;
        return found < 0;
      });
      expect(missing.slice(0, 10)).toEqual([]);
    }
  });

  test("every comment is read, every formula can be typeset, and splitting loses no block", () => {
    const written = flowsIn(bytes, "comments", "del").flat();
    expect(reading.comments.flatMap(({ text }) => wordsIn(text))).toEqual(written);
    for (const latex of reading.accepted.blocks.flatMap(formulasIn)) {
      temml.renderToString(latex, { throwOnError: true, displayMode: true });
    }
    const pieces = splitRulebook(reading.sources.accepted);
    const blocks = pieces.flatMap(({ head, body, notes }) => [...head, ...body, ...notes]);
    expect(new Set(blocks).size).toBe(reading.accepted.blocks.length);
  });
});
