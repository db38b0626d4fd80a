import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { canonical } from "@/lib/drafting/parsed";
import { readWord } from "@/lib/formats/docx/read/read";
import { writePublication } from "@/lib/jobs/write-publication";
import { readWordEdits } from "@/lib/services/drafts/word-edits";
import { editableDraft } from "@/lib/services/exports/editable";
import { refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { drafted, english, text } from "../../support/drafted";
import { actingAs } from "../../support/people";

const store = useDatabase();
type Draft = Awaited<ReturnType<typeof drafted>>;
const start = async (en = text(...english), rule?: string) =>
  drafted(await actingAs(store.database, "bureau"), { en }, rule);

async function download({ context, id }: Draft, from = "", to = "") {
  const parts = unzipSync(
    await writePublication(await editableDraft(context, id, {} as never), "docx"),
  );
  const document = strToU8(strFromU8(parts["word/document.xml"]).replace(from, to));
  return zipSync({ ...parts, "word/document.xml": document });
}

const upload = ({ context, id }: Draft, bytes: Uint8Array) =>
  readWordEdits(context, id, { bytes }, async (file) => readWord(file));

const tracked =
  '</w:t></w:r><w:del w:id="901" w:author="T"><w:r><w:delText>weekly</w:delText></w:r></w:del>' +
  '<w:ins w:id="902" w:author="T"><w:r><w:t>monthly</w:t></w:r></w:ins><w:r><w:t xml:space="preserve">';

test.each(["monthly", tracked])("reads an edit, tracked or not", async (edit) => {
  const draft = await start();
  expect(await upload(draft, await download(draft, "weekly", edit))).toMatchObject({
    origin: "latest",
    markdown: text(...english).replace("weekly", "monthly"),
  });
});

test("finds no change in an untouched file, even of what Word cannot hold", async () => {
  const markdown = canonical(
    text(
      '1 See [this](https://example.org "A title").',
      "```json\n{}\n```",
      "###### Deep",
      "> - quoted",
      "---",
      "2 Last $a^{2}$[^x].",
      "[^x]: A note.",
    ),
  );
  const draft = await start(markdown);
  expect((await upload(draft, await download(draft))).markdown).toBe(markdown);
  expect((await upload(draft, await download(draft, "Last", "Final"))).markdown).toBe(
    markdown.replace("Last", "Final"),
  );
});

test("recognises a file made from an older save, whose edits then merge", async () => {
  const draft = await start();
  const file = await download(draft, "weekly", "monthly");
  await draft.save({ markdown: text(...english).replace("30", "45") });
  const { origin, after, markdown } = await upload(draft, file);
  expect(origin).toBe("older");
  await draft.save({ after, markdown });
  expect((await draft.content()).markdown).toMatch(/45 days[^]*monthly/);
});

test("refuses the file of another Rule", async () => {
  const [draft, other] = [await start(), await start(undefined, "9.2")];
  expect(await refusalOf(upload(draft, await download(other)))).toBe("drafts.fileOfOtherRule");
});
