import { readCircularFile } from "@/lib/import/circular-file";
import { convert } from "@/lib/jobs/convert";
import { Refusal } from "@/lib/messages/refusal";
import { operator } from "@/lib/procedure/roles";
import { previewImport } from "@/lib/services/circulars/import";
import { heading, text, timetable } from "@/test/import/circular/circular";
import { circulated } from "@/test/support/circulated";
import { useDatabase } from "@/test/support/database";
import { rulebookFile } from "@/test/support/word-source";

test("a conversion gives its result, and a refusal stays one", async () => {
  expect((await convert("rulebook", rulebookFile)).signs.get("*-2")).toBe("*");
  const refused = convert("word", Buffer.from("%PDF-1.7"));
  await expect(refused).rejects.toThrow(Refusal);
  await expect(refused).rejects.toMatchObject({ key: "word.refused.pdf" });
});

test("past the length of the queue a conversion is refused, and the others finish", async () => {
  const all = await Promise.allSettled(
    Array.from({ length: 13 }, () => convert("word", rulebookFile)),
  );
  expect(all.filter(({ status }) => status === "rejected")).toMatchObject([
    { reason: { key: "word.refused.busy" } },
  ]);
}, 120_000);

describe("with a store", () => {
  const store = useDatabase();

  test("a circular's preview is completed and compared in the worker", async () => {
    await circulated(store.database, [
      { rule: "9.27", before: "1 One.\n\n2 Two.\n", after: "1 One.\n" },
    ]);
    const source = text(
      ...heading,
      timetable,
      "# ANNEX 1",
      "MOD 9.27",
      "NOC § 1",
      "2 Two<ins> more</ins>.",
    );
    const file = readCircularFile(Buffer.from(source));
    const { reading, redlines } = await previewImport(
      { database: store.database, actor: operator },
      file,
    );
    expect(reading.revisions).toMatchObject([{ proposed: "1 One.\n\n2 Two more.\n" }]);
    expect(redlines).toMatchObject([{ marker: "MOD" }]);
  });
});
