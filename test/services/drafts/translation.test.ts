import { canonical } from "@/lib/drafting/parsed";
import { provisionToEdit } from "@/lib/drafting/passage";
import { takeChanges } from "@/lib/drafting/take-changes";
import { alignTranslation } from "@/lib/drafting/translation";
import { untranslatedOutline } from "@/lib/drafting/untranslated";
import { proposalOf } from "@/lib/records/draft-content";
import { readMarked } from "@/lib/redline/marked/read";
import { writeMarked } from "@/lib/redline/marked/write";
import { resolveRedline } from "@/lib/redline/resolve";
import { discardTranslation, startTranslation } from "@/lib/services/drafts/translations";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { drafted, english, french, text } from "../../support/drafted";
import { actingAs } from "../../support/people";

const [one, two, three] = english;
const changed = text(one.replace("30", "45"), two, three.replace("weekly", "monthly"));

describe("a translation beside its source", () => {
  const inFrench = { rendered: text(...english), translation: text(...french) };

  test("stays beside its provisions when the source is renumbered", () => {
    const source = text(
      "1 A fee is due first.",
      one.replace("1", "2"),
      two.replace("2", "3"),
      three.replace("3", "4"),
    );
    const { rows } = alignTranslation({ ...inFrench, source });
    expect(rows.map(({ translation, missing }) => (missing ? "missing" : translation))).toEqual([
      "missing",
      0,
      1,
      2,
    ]);
  });

  test("is marked up to date one provision at a time, and then shows the figure that differs", () => {
    const { drift } = alignTranslation({ ...inFrench, source: changed });
    const rendered = takeChanges(inFrench.rendered, changed, drift, new Set([0]));
    const { rows } = alignTranslation({ ...inFrench, source: changed, rendered });
    expect(rows.map(({ stale }) => stale !== undefined)).toEqual([false, false, true]);
    expect(rows[0].findings).toMatchObject([
      { key: "checks.figuresDiffer", values: { missing: "45", extra: "30" } },
    ]);
  });

  test("keeps a provision that the source suppressed in sight", () => {
    const { rows } = alignTranslation({ ...inFrench, source: text(one, two) });
    expect(rows[2]).toMatchObject({ source: undefined, translation: 2, stale: 2 });
  });

  const rich = canonical(
    text(
      "## 1 Scope",
      "1.1 It applies[^1] to:",
      "- ships;\n  - large ones;\n- aircraft.",
      "| Band | dB |\n| - | - |\n| Low | 3 |",
      "$$\na=b\n$$",
      "[^1]: Since 1998.",
    ),
  );

  test("starts with every provision in its place, and all but the formula missing", () => {
    const { rows } = alignTranslation({
      source: rich,
      rendered: rich,
      translation: untranslatedOutline(rich),
    });
    expect(rows.map(({ translation }) => translation)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    expect(rows.filter(({ missing }) => !missing).map(({ address }) => address)).toEqual([
      "1.1 formula 1",
    ]);
  });

  test("gives back the same text when any provision is taken out and put back", () => {
    const texts = { source: rich, rendered: rich, translation: rich };
    const { rows } = alignTranslation(texts);
    const results = rows
      .map((_row, index) => provisionToEdit(texts, rows, index))
      .map(({ markdown, putBack }) => putBack(markdown));
    expect(results).toEqual(rows.map(() => rich));
  });

  test("opens a missing provision as its source, but a half-translated table as it stands", () => {
    const translation = untranslatedOutline(rich).replace("| [not reproduced]", "| Bande");
    const texts = { source: rich, rendered: rich, translation };
    const opened = (index: number) =>
      provisionToEdit(texts, alignTranslation(texts).rows, index).markdown;
    expect(opened(2)).toBe("ships;\n");
    expect(opened(5)).toContain("Bande");
  });

  test("edits a provision with its footnote, and a nested item in its list", () => {
    const texts = { source: rich, rendered: rich, translation: rich };
    const edit = (index: number, from: string, to: string) => {
      const { markdown, putBack } = provisionToEdit(texts, alignTranslation(texts).rows, index);
      expect(putBack(markdown.replace(from, to))).toBe(rich.replace(from, to));
    };
    edit(1, "Since", "Depuis");
    edit(3, "large ones", "les grands");
  });

  test("does not count a footnote's call as changed while the footnote is still to translate", () => {
    const source = text(`${one}[^1]`, two, three, "[^1]: Working days.");
    const { drift } = alignTranslation({ ...inFrench, source });
    const rendered = takeChanges(inFrench.rendered, source, drift, new Set([0]));
    const { rows } = alignTranslation({ ...inFrench, source, rendered });
    expect(rows.filter(({ stale }) => stale !== undefined).map(({ address }) => address)).toEqual([
      "note 1",
    ]);
  });
});

describe("a draft's translation", () => {
  const store = useDatabase();
  const start = async () => drafted(await actingAs(store.database, "bureau"));

  test("starts from the Rule in that language, and a save clears no staleness", async () => {
    const draft = await start();
    await draft.save({ markdown: changed, reasons: [{ markdown: "Slower." }] });
    await startTranslation(draft.context, draft.id, { language: "fr" });
    expect(await draft.content("fr")).toMatchObject({
      title: "Title fr",
      markdown: text(...french),
    });
    await draft.save({ markdown: text(...french).replace("30", "45"), suppresses: true }, "fr");
    expect(await draft.problems()).toEqual([
      "drafts.reasonsMissing",
      "drafts.stale 1",
      "drafts.stale 3",
    ]);
  });

  test("changes only where its source does, in a language that the Rule lacks", async () => {
    const draft = await start();
    await draft.save({ markdown: text(one.replace("30", "45"), two, "2bis A fee is due first.") });
    await startTranslation(draft.context, draft.id, { language: "es" });
    expect(await draft.problems()).toContain("drafts.untranslated 1");
    const markdown = text(
      "1 La Oficina examina en 45 días.",
      "2 Se devuelve la notificación.",
      "2bis Se paga una tasa.",
    );
    await draft.save({ markdown }, "es");
    const { redline, marker, former } = proposalOf(await draft.read(), "es");
    expect(marker).toBe("MOD");
    expect(redline.entries.map((entry) => entry.marker).sort()).toEqual([
      "ADD",
      "MOD",
      "NOC",
      "SUP",
    ]);
    expect(former).toBe(
      text("1 [not reproduced]", "2 Se devuelve la notificación.", "3 [not reproduced]"),
    );
    const marked = writeMarked(
      { language: "es", effectiveDates: [], reasons: [], redline },
      { full: true },
    );
    const sides = (["reject", "accept"] as const).map((side) =>
      writeMarkdown(resolveRedline(readMarked(marked).redline, side)),
    );
    expect(sides).toEqual([former, markdown]);
  });

  test("can be discarded, and its source cannot", async () => {
    const { context, id, read } = await start();
    await startTranslation(context, id, { language: "fr" });
    await discardTranslation(context, id, { language: "fr" });
    expect((await read()).texts).toHaveLength(1);
    expect(await refusalOf(discardTranslation(context, id, { language: "en" }))).toBe(
      "drafts.noTranslation",
    );
  });
});
