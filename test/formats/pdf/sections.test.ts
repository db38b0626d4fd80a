import { entryOf, readObjects } from "@/lib/formats/pdf/objects";
import type { Part } from "@/lib/formats/publication";
import { pdfOf, png, textPart } from "./pdf";

/** Short enough that each Rule below is a section. */
const longestSection = 10;

const titles = ["One", "Two (1 0 R) /Next 2 0 R )", "Three"];

const parts = titles.flatMap((text): Part[] => [
  { type: "heading", level: 2, text },
  textPart(`A [link](https://example.org/R), ![good](${png}) and ![cut](${png.slice(0, 70)}).`),
]);

function contentsOf(file: Uint8Array) {
  const { objects, trailer } = readObjects(file, 0);
  const follow = (from: typeof trailer, name: string) => objects.get(entryOf(from, name) ?? 0)!;
  const catalogue = follow(trailer, "Root");
  const bookmarks = [];
  for (
    let item = follow(follow(catalogue, "Outlines"), "First");
    item;
    item = follow(item, "Next")
  ) {
    const title = /\/Title \((.*)\)/.exec(item.head)![1];
    bookmarks.push({
      title: title.replaceAll("\\057", "/").replaceAll("\\122", "R").replaceAll("\\", ""),
      page: parseInt(follow(item, "Dest").head.slice(1)),
    });
  }
  return { objects, bookmarks, pages: entryOf(follow(catalogue, "Pages"), "Count") };
}

test("a document set in sections is one file, with every page and bookmark", async () => {
  const { objects, bookmarks, pages } = contentsOf(await pdfOf(parts, {}, longestSection));
  expect(pages).toBe(3);
  expect(bookmarks.map(({ title }) => title)).toEqual(titles);
  const targets = [...new Set(bookmarks.map(({ page }) => page))];
  expect(targets.map((page) => /\/Type \/Page\s/.test(objects.get(page)!.head))).toEqual([
    true,
    true,
    true,
  ]);
});

test("a document that fits one section keeps its tags for screen readers", async () => {
  expect(Buffer.from(await pdfOf(parts)).toString("latin1")).toContain("/StructTreeRoot");
});
