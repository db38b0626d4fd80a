import { Refusal } from "@/lib/messages/refusal";
import { convert } from "@/lib/services/conversion/convert";
import { rop } from "@/test/support/cli";
import { rulebookFile } from "@/test/support/word-source";

// The worker is bundled with the command.
beforeAll(() => rop(["--help"]), 120_000);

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
