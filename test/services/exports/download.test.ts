import { convert } from "@/lib/jobs/convert";
import { Refusal } from "@/lib/messages/refusal";
import { anyone } from "@/lib/procedure/roles";
import { download } from "@/lib/services/background/download";
import { exportDocument } from "@/lib/services/exports/export";
import { circulated } from "@/test/support/circulated";
import { useDatabase } from "@/test/support/database";
import { rulebookFile } from "@/test/support/word-source";

const store = useDatabase();
const rule = { kind: "rule", rule: "9.27" } as const;
const reader = () => ({ database: store.database, actor: anyone });

beforeEach(() =>
  circulated(store.database, [{ rule: "9.27", before: "1 One.\n", after: "1 Two.\n" }]),
);

test("a worker gives the same file, and the same refusal", async () => {
  const text = async (make: typeof download) =>
    Buffer.from((await make(reader(), rule, { format: "md" })).bytes).toString();
  expect(await text(download)).toBe(await text(exportDocument));
  const refused = download(reader(), { kind: "draft", draft: "1" });
  await expect(refused).rejects.toThrow(Refusal);
  await expect(refused).rejects.toMatchObject({ kind: "signed-out" });
});

test("an upload is read while many PDF files are asked for, and all of them come", async () => {
  const files = Array.from({ length: 14 }, (_, day) =>
    download(reader(), rule, { format: "pdf", on: `2090-01-${10 + day}` }),
  );
  expect((await convert("rulebook", rulebookFile)).signs.get("*-2")).toBe("*");
  for (const { bytes } of await Promise.all(files))
    expect(Buffer.from(bytes).toString("latin1", 0, 5)).toBe("%PDF-");
});
