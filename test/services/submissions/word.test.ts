import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { canonical, treeOf } from "@/lib/drafting/parsed";
import { readWord } from "@/lib/formats/docx/read/read";
import { proposalsBetween } from "@/lib/import/word-proposals";
import { reopened } from "@/lib/redline/merge/nesting";
import { replacementOf } from "@/lib/redline/merge/proposal";
import { exportDocument } from "@/lib/services/exports/export";
import { importWord } from "@/lib/services/submissions/import-word";
import { readOurSubmission } from "@/lib/services/submissions/our-submission";
import { writeMarkdown } from "@/lib/text/markdown/write";
import type { Tree } from "@/lib/text/tree";
import { circulated, refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { deleted, inserted, mark, paragraph, run, wordFile } from "../../support/word-source";
import { corrected, days } from "./scene";

describe("a file that comes back", () => {
  const store = useDatabase();

  async function scene() {
    const { database } = store;
    const id = await circulated(database, [days]);
    const user = await actingAs(database, "administration", "F");
    const { bytes } = await exportDocument(user, {
      kind: "editable-revision",
      circular: id,
      rule: "9.27",
    });
    const upload = (file: Uint8Array, to = id) =>
      importWord(user, to, file, async (each) => readWord(each));
    const drafts = async () =>
      (await readOurSubmission(user, id)).drafts.map(({ comment, problems }) => ({
        ...comment,
        problems,
      }));
    return { database, id, user, bytes, upload, drafts };
  }

  function untracked(bytes: Uint8Array, from: string, to: string) {
    const parts = unzipSync(bytes);
    return zipSync({
      ...parts,
      "word/document.xml": strToU8(strFromU8(parts["word/document.xml"]).replace(from, to)),
    });
  }

  test("gives nothing if untouched, a proposal if edited with tracking off, and no second one if sent again", async () => {
    const { bytes, upload, drafts } = await scene();
    expect(await upload(bytes)).toMatchObject({
      changes: 0,
      added: 0,
      guessed: false,
      older: false,
    });
    for (const added of [1, 0])
      expect(await upload(untracked(bytes, "seven", "six"))).toMatchObject({ changes: 1, added });
    expect(await drafts()).toMatchObject([
      {
        provision: "2",
        position: "amend",
        proposedText: "2 The period is six days.\n",
        problems: [],
      },
    ]);
  });

  test("has each tracked change and each comment put on its provision, though it lost its properties", async () => {
    const { upload, drafts } = await scene();
    const about = (id: number, xml: string) =>
      `<w:commentRangeStart w:id="${id}"/>${xml}<w:commentRangeEnd w:id="${id}"/><w:r><w:commentReference w:id="${id}"/></w:r>`;
    const body = [
      paragraph(about(0, deleted("1 The notice is examined.")), mark("del")),
      paragraph(run("2 The ") + about(1, run("period")) + run(" is seven days.")),
      paragraph(run("2.1 Holidays count too.")),
      paragraph(about(2, inserted("2.2 Sundays never do.")) + about(3, ""), mark("ins")),
    ];
    const comments = ["Needless.", "Which?", "For rest.", "And Saturdays?"].map(
      (text, id) => `<w:comment w:id="${id}">${paragraph(text)}</w:comment>`,
    );
    expect(await upload(wordFile(body.join(""), { comments: comments.join("") }))).toMatchObject({
      guessed: true,
      added: 4,
    });
    expect(await drafts()).toMatchObject([
      { provision: "1", proposedText: "", text: "Needless." },
      { provision: "2", proposedText: null, text: "Which?", quote: "period" },
      {
        provision: "2.1",
        proposedText: "2.1 Holidays count too.\n\n2.2 Sundays never do.\n",
        text: "For rest.",
      },
      { provision: "2.1", proposedText: null, text: "And Saturdays?" },
    ]);
  });

  test("is recognised as older after a corrigendum, whose changes it does not undo", async () => {
    const { database, id, bytes, upload, drafts } = await scene();
    await corrected(database, id, days.after.replace("examined", "examined at once"));
    expect(await upload(untracked(bytes, "seven", "six"))).toMatchObject({
      older: true,
      changes: 1,
    });
    expect(await drafts()).toMatchObject([{ provision: "2", problems: ["corrected"] }]);
  });

  test("is refused if it is another circular's, the whole circular, or a letter", async () => {
    const { database, id, user, bytes, upload } = await scene();
    const other = await circulated(database, [{ rule: "B3", after: "1 A method.\n" }], {
      number: 2,
    });
    expect(await refusalOf(upload(bytes, other))).toBe("submissions.fileOfOtherCircular");
    const whole = await exportDocument(
      user,
      { kind: "circular", circular: id },
      { format: "docx" },
    );
    for (const file of [
      whole.bytes,
      wordFile(paragraph("Dear Director, the period is too long.")),
    ]) {
      expect(await refusalOf(upload(file))).toBe("submissions.fileUnknown");
    }
  });
});

function withAll(tree: Tree, proposals: Map<number, string>) {
  const blocks = tree.blocks.flatMap((block, index) =>
    proposals.has(index)
      ? replacementOf(tree, { index, blocks: treeOf(proposals.get(index)!).blocks }).blocks
      : block,
  );
  return writeMarkdown({ blocks: reopened(blocks) });
}

test("a new footnote is proposed with the provision that calls it", () => {
  const [before, after] = [
    "1 First words.\n\n2 Last words.\n",
    "1 First words.[^1]\n\n2 Last words.\n\n[^1]: A note.\n",
  ].map(treeOf);
  expect([...proposalsBetween(before, after)]).toEqual([
    [0, "1 First words.[^1]\n\n[^1]: A note.\n"],
  ]);
});

test("taking every proposal gives the edited text", () => {
  const folder = join(__dirname, "../../../content/rules");
  const rules = readdirSync(folder).map((rule) =>
    treeOf(
      readFileSync(join(folder, rule, "2001-01-01.en.md"), "utf8").replace(/^---[^]*?\n---\n/, ""),
    ),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom("reword", "add", "delete")), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(fc.constantFrom(...rules), edits, (tree, chosen) => {
      const ways = new Map(chosen.map(([at, way]) => [at % tree.blocks.length, way]));
      const blocks = tree.blocks.flatMap((block, index) => {
        const way = ways.get(index);
        if (!way || block.type !== "paragraph" || block.within?.[0].type === "footnote")
          return block;
        const words = { type: "text", text: `New words ${index}.` } as const;
        if (way === "add") return [block, { ...block, runs: [words] }];
        return way === "delete" ? [] : { ...block, runs: [...block.runs, words] };
      });
      const edited = canonical(writeMarkdown({ blocks: reopened(blocks) }));
      expect(canonical(withAll(tree, proposalsBetween(tree, treeOf(edited))))).toBe(edited);
    }),
    { seed: 5, numRuns: 150 },
  );
});
