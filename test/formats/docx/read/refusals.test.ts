import fc from "fast-check";
import { readWord } from "@/lib/formats/docx/read/read";
import { readCircularFile } from "@/lib/import/circular-file";
import { splitRulebook } from "@/lib/import/rulebook/split";
import { Refusal } from "@/lib/messages/refusal";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { paragraph, rulebookFile, wordFile, wordParts, zipped } from "@/test/support/word-source";

const sound = wordFile(paragraph("Some words. ".repeat(500)));
const compound = Buffer.from("d0cf11e0a1b11ae1", "hex");

function declaring(size: number) {
  const bytes = Buffer.from(sound);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

const entities = '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>';
const nested = (name: string, depth: number) =>
  `<${name}>`.repeat(depth) + `</${name}>`.repeat(depth);

test.each([
  ["an empty file", new Uint8Array(), /is empty/],
  ["a document without text", wordFile("<w:p/>"), /holds no text/],
  ["a PDF", Buffer.from("%PDF-1.7"), /is a PDF/],
  ["an old .doc", compound, /old Word format.*save it as/],
  [
    "an encrypted file",
    Buffer.concat([compound, Buffer.from("EncryptedPackage", "utf16le")]),
    /password/,
  ],
  ["an OpenDocument file", zipped({ "content.xml": "<a/>" }), /OpenDocument/],
  ["another archive", zipped({ "a.txt": "a" }), /not a Word document/],
  ["a cut-off file", sound.subarray(0, -30), /cut off/],
  ["a file over 25 MB", new Uint8Array(25 * 1024 * 1024 + 1), /25 MB/],
  ["a file that declares over 200 MB", declaring(201 * 1024 * 1024), /200 MB/],
  ["a file that unpacks to more than it declares", declaring(10), /damaged/],
  [
    "XML with entities of its own",
    zipped({ ...wordParts(""), "word/document.xml": entities }),
    /damaged/,
  ],
  ["endless nesting", wordFile(nested("w:sdt", 5000)), /nested too deeply/],
])("%s is refused with its cause", (_name, bytes, message) => {
  expect(() => readWord(bytes)).toThrow(Refusal);
  expect(() => readWord(bytes)).toThrow(message);
});

function readsOrRefuses(bytes: Uint8Array) {
  try {
    const { accepted, rejected, sources } = readWord(bytes);
    for (const tree of [accepted, rejected]) parseMarkdown(writeMarkdown(tree));
    splitRulebook(sources.accepted);
    readCircularFile(bytes, "damaged.docx");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

const numRuns = Number(process.env.ROP_FUZZ_RUNS ?? 300);

test("damaged bytes give a result or a refusal", () => {
  const edits = fc.array(fc.tuple(fc.nat(rulebookFile.length - 1), fc.nat(255)), { maxLength: 4 });
  const property = fc.property(edits, (changes) => {
    const bytes = rulebookFile.slice();
    for (const [at, byte] of changes) bytes[at] = byte;
    readsOrRefuses(bytes);
  });
  fc.assert(property, { seed: 7, numRuns });
});

const names =
  `w:p w:r w:t w:tab w:br w:ins w:del w:moveTo w:sym w:sdt w:hyperlink w:fldChar w:instrText
  w:fldSimple w:footnoteReference w:endnoteReference w:commentRangeStart w:commentReference w:drawing
  w:object w:txbxContent w:altChunk w:ruby a:blip mc:AlternateContent mc:Choice m:oMathPara m:oMath m:r
  m:t m:f m:d m:e m:sSub m:nary m:m m:mr w:tbl w:tr w:tc`.split(/\s+/);
const settings =
  `pStyle numId ilvl ins del strike u b gridSpan gridBefore vMerge hMerge cellDel cellMerge
  outlineLvl start numFmt lvlText basedOn`.split(/\s+/);
const values = [
  "1",
  "0",
  "-1",
  "99999999999",
  "",
  "__proto__",
  "begin",
  "separate",
  "end",
  "%1.",
  "enumlev2",
  "Heading1",
  "RuleNo",
  "Equation",
];
const attributes = fc
  .constantFrom(...values)
  .map((value) =>
    ["val", "id", "fldCharType", "char", "customMarkFollows"]
      .map((name) => ` w:${name}="${value}"`)
      .join(""),
  );
const properties = fc
  .array(fc.tuple(fc.constantFrom(...settings), attributes), { maxLength: 3 })
  .map((all) => all.map(([name, given]) => `<w:${name}${given}/>`).join(""));
const words = fc.constantFrom(
  "9.27",
  "MOD",
  "*",
  "–\t",
  "1.\t",
  " ",
  "EQ",
  "Some words",
  "[not reproduced]",
);

const { xml } = fc.letrec<{ xml: string; element: string }>((tie) => ({
  xml: fc.array(tie("element"), { maxLength: 4 }).map((all) => all.join("")),
  element: fc.oneof(
    { maxDepth: 5 },
    fc
      .tuple(words, properties)
      .map(([text, look]) => `<w:r><w:rPr>${look}</w:rPr><w:t>${text}</w:t></w:r>`),
    fc
      .tuple(fc.constantFrom(...names), attributes, tie("xml"))
      .map(([name, given, inner]) => `<${name}${given}>${inner}</${name}>`),
    fc
      .tuple(properties, tie("xml"))
      .map(
        ([own, inner]) =>
          `<w:p><w:pPr>${own}<w:numPr>${own}</w:numPr><w:rPr>${own}</w:rPr></w:pPr>${inner}</w:p>`,
      ),
    fc.array(fc.tuple(properties, tie("xml")), { maxLength: 3 }).map((cells) => {
      const row = cells.map(([own, inner]) => `<w:tc><w:tcPr>${own}</w:tcPr>${inner}</w:tc>`);
      return `<w:tbl><w:tr>${row.join("")}</w:tr><w:tr>${row.reverse().join("")}</w:tr></w:tbl>`;
    }),
  ),
}));

test("any arrangement of Word's elements gives a result or a refusal", () => {
  const property = fc.property(xml, xml, properties, (body, note, level) => {
    const list = `<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0">${level}</w:lvl></w:abstractNum>`;
    readsOrRefuses(
      wordFile(body, {
        footnotes: `<w:footnote w:id="1">${note}</w:footnote>`,
        comments: `<w:comment w:id="1">${note}</w:comment>`,
        styles: `<w:style w:styleId="1">${level}</w:style>`,
        numbering: `${list}<w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>`,
      }),
    );
  });
  fc.assert(property, { seed: 7, numRuns });
});
