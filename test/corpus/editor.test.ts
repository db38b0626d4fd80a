import { readCircular } from "@/lib/import/circular-file";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { editProvision, editsAt } from "@/lib/text/renumber";
import { expectUntouched } from "../editor/expect-untouched";
import { listCorpus, readCorpus } from "../support/corpus";

function proposedTexts() {
  const { revisions } = readCircular(readCorpus("circulars", "ccrr-25.fr.md"));
  return revisions.map((revision) => revision.proposed);
}

test("every Rule of CCRR/25 is saved as it was opened, and an edit touches one block", () => {
  const texts = proposedTexts();
  expect(texts.length).toBeGreaterThanOrEqual(5);
  texts.forEach(expectUntouched);
});

test.each(listCorpus("pairs/after").filter((_, index) => index % 3 === 0))(
  "%s is saved as it was opened",
  (name) => {
    expectUntouched(readCorpus("pairs", "after", name));
  },
);

test("adding a provision to a Rule of CCRR/25 and suppressing it again gives the Rule back", () => {
  let tried = 0;
  for (const tree of proposedTexts().map(parseMarkdown)) {
    tree.blocks.forEach((_block, index) => {
      if (!editsAt(tree, index).has("addRenumbering")) return;
      const added = editProvision(tree, index, "addRenumbering")!;
      const restored = editProvision(added.tree, added.index, "suppressRenumbering")!;
      expect(writeMarkdown(restored.tree)).toBe(writeMarkdown(tree));
      tried++;
    });
  }
  expect(tried).toBeGreaterThan(50);
});
