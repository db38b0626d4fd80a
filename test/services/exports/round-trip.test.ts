import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Reason } from "@/lib/drafting/content";
import { readWord } from "@/lib/formats/docx/read/read";
import { readCircularFile } from "@/lib/import/circular-file";
import { againstStore } from "@/lib/services/circulars/import";
import { readCircularView } from "@/lib/services/circulars/read";
import { readDraft } from "@/lib/services/drafts/list";
import { startDraft } from "@/lib/services/drafts/start";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { partOf } from "../../formats/docx/write/word";
import { contentFolder, useSample } from "./sample";

const { store, context, file } = useSample();

const inBothLanguages = (folder: string) =>
  readdirSync(join(contentFolder, folder)).flatMap((name) =>
    ["en", "fr"].map((lang) => [name, lang] as const),
  );

test.each(inBothLanguages("rules"))(
  "a draft of Rule %s in %s comes back from Word as it was",
  async (rule, lang) => {
    const id = await startDraft(context(), { rule, language: lang });
    const [text] = (await readDraft(context(), id)).texts;
    const { bytes } = await file(`editable:${id}`, { lang });
    const { accepted, properties } = readWord(bytes);
    expect(accepted).toEqual(parseMarkdown(text.markdown));
    expect(Object.fromEntries(properties)).toEqual({
      "rop.kind": "draft",
      "rop.draft": id,
      "rop.save": String(text.number),
      "rop.rule": rule,
      "rop.language": lang,
    });
    expect(partOf(bytes, "word/settings.xml")).toContain("<w:trackRevisions/>");
  },
);

describe.each(inBothLanguages("circulars"))("%s in %s", (id, lang) => {
  test("each of its Rules comes back from Word as it was circulated", async () => {
    const { revisions } = await readCircularView(context(), id, { lang });
    for (const revision of revisions.filter(({ marker }) => marker !== "SUP")) {
      const { accepted, properties } = readWord(
        (await file(`editable:${id}:${revision.rule}`, { lang })).bytes,
      );
      expect(accepted).toEqual(parseMarkdown(revision.markdown));
      expect(properties.get("rop.revision")).toBe(revision.id);
      expect(properties.get("rop.circular")).toBe(id);
    }
  });

  /** The reader of circulars makes every space a plain one, and sets a heading's level by its label. */
  const loosely = (text: string) =>
    text
      .replace(/[\u00a0\u202f]/g, " ")
      .replace(/^#+/gm, "#")
      .trim();
  const reasonsIn = (reasons: readonly Reason[]) =>
    reasons.map(({ provision, markdown }) => `${provision}: ${loosely(markdown)}`).sort();

  test.each(["md", "docx"])("it imports from %s to the same revisions", async (format) => {
    const circular = await readCircularView(context(), id, { lang });
    // Once decided, the store no longer has the text that NOC stands for as its latest.
    for (const full of circular.stage === "decided" ? [true] : [true, false]) {
      const { reading } = readCircularFile((await file(id, { format, lang, full })).bytes);
      const { revisions, ...read } = full ? reading : await againstStore(store.database, reading);
      const { number, date, meeting } = circular;
      expect(read).toMatchObject({
        number,
        date,
        language: lang,
        meeting: { number: meeting?.number, start: meeting?.start },
      });
      expect(new Date(read.deadline)).toEqual(circular.deadline);
      expect(
        revisions.map((each) => [
          each.annex,
          each.rule,
          each.marker,
          each.effectiveDates,
          loosely(each.proposed),
          reasonsIn(each.reasons),
        ]),
      ).toEqual(
        circular.revisions.map((each) => [
          each.annex,
          each.rule,
          each.marker,
          each.effectiveDates,
          loosely(each.markdown),
          reasonsIn(each.reasons),
        ]),
      );
    }
  });
});
