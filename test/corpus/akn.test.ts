import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { writeAkomaNtoso, writeAkomaNtosoRulebook } from "@/lib/formats/akn/write";
import { readCircular } from "@/lib/import/circular-file";
import { readRulebookFolder } from "@/lib/services/rules/import-rulebook";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { plainText } from "@/lib/text/plain";
import type { Tree } from "@/lib/text/tree";
import { edition, ruleOf } from "../formats/akn/akn";
import { corpusPath, listCorpus, readCorpus } from "../support/corpus";
import { temporaryFolder } from "../support/folder";
import { treeArbitrary } from "../support/trees";

async function realTrees() {
  const sample = await readRulebookFolder(join(__dirname, "../../content"));
  return [
    ...sample.flatMap(({ texts }) => texts.map(({ markdown }) => markdown)),
    ...readCircular(readCorpus("circulars/ccrr-25.fr.md")).revisions.flatMap(
      ({ former, proposed }) => [former, proposed],
    ),
    ...["pairs/before", "pairs/after"].flatMap((side) =>
      listCorpus(side, ".md").map((name) => readCorpus(side, name)),
    ),
  ].map((markdown) => parseMarkdown(markdown));
}

const oddLinks = ["http://a:b/", "http://é.org/[a] 100%#b#c", "1:2", "//@@", ""].map(
  (url): Tree => ({
    blocks: [{ type: "paragraph", runs: [{ type: "text", text: "a", link: { url } }] }],
  }),
);

const generated = [...fc.sample(treeArbitrary, { seed: 7, numRuns: 300 }), ...oddLinks];

function complaintsAbout(files: string[]) {
  const folder = temporaryFolder();
  const paths = files.map((xml, index) => {
    writeFileSync(join(folder, `${index}.xml`), xml);
    return join(folder, `${index}.xml`);
  });
  const schema = corpusPath("schemas/akn/akomantoso30.xsd");
  const { stderr } = spawnSync("xmllint", ["--nonet", "--noout", "--schema", schema, ...paths], {
    encoding: "utf8",
  });
  return stderr.split("\n").filter((line) => line && !line.endsWith(" validates"));
}

/** The words of the provisions, and apart from them those of the footnotes. */
function wordsIn(xml: string) {
  const words = { body: "", notes: "" };
  const open: string[] = [];
  const add = (text = "") => {
    const isCopy = open.includes("semantics") && !open.includes("annotation");
    if (!open.includes("rule") || isCopy) return;
    words[open.includes("authorialNote") || open.includes("footnote") ? "notes" : "body"] += text;
  };
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    open.push(attributes.name === "footnote" ? "footnote" : name);
    add(attributes.alt);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", add);
  parser.write(xml).close();
  return words;
}

/** Bullets and signs are added to the words, so these need only be there in order. */
function holdsInOrder(printed: string, typed: string) {
  let at = 0;
  return [...typed.replace(/\s/g, "")].every(
    (character) => (at = printed.indexOf(character, at) + 1) > 0,
  );
}

function losesWords(tree: Tree) {
  const { body, notes } = wordsIn(writeAkomaNtoso(ruleOf(tree), edition));
  const inNotes = tree.blocks.filter(({ within }) =>
    within?.some(({ type }) => type === "footnote"),
  );
  const inBody = tree.blocks.filter((block) => !inNotes.includes(block));
  return (
    !holdsInOrder(body, inBody.map(plainText).join("")) ||
    inNotes.some((block) => !holdsInOrder(notes, plainText(block)))
  );
}

test("real and generated texts are valid against the schema, alone and together", async () => {
  const trees = [...(await realTrees()), ...generated];
  const rules = trees.slice(0, 20).map((tree, at) =>
    ruleOf(tree, {
      rule: ["27/15", "9.28, 9.29 and 9.31", "4.1.1 a)", "4.1.1 a"][at] ?? `B${at}`,
      appliesFrom: at % 2 ? null : "2005-01-01",
      suppressed: at % 3 === 0,
      caveats: ["A caveat."],
      provisionIds: {},
    }),
  );
  const files = [...trees.map((tree) => ruleOf(tree)), ...rules].map((rule) =>
    writeAkomaNtoso(rule, edition),
  );
  expect(complaintsAbout([...files, writeAkomaNtosoRulebook(rules, edition)])).toEqual([]);
});

test("no word is lost or put out of order", async () => {
  expect([...(await realTrees()), ...generated].filter(losesWords)).toEqual([]);
});
