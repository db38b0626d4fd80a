import { unzipSync } from "fflate";
import { writeWord } from "@/lib/formats/docx/write/document";
import { writePublication } from "@/lib/jobs/write-publication";
import { anyone } from "@/lib/procedure/roles";
import { publicationOf } from "@/lib/services/exports/publication";
import { circulated } from "../support/circulated";
import { useDatabase } from "../support/database";

const store = useDatabase();

test("a long Word file is written in another thread, and is the same file", async () => {
  const before = Array.from(
    { length: 2500 },
    (_, index) => `${index + 1} ${"The Bureau examines each notice. ".repeat(4)}$x_${index % 9}$`,
  ).join("\n\n");
  await circulated(store.database, [{ rule: "9.1", before, after: "" }]);
  const context = { database: store.database, actor: anyone };
  const publication = await publicationOf(context, { kind: "rule", rule: "9.1" });
  let turns = 0;
  const ticking = setInterval(() => (turns += 1), 0);
  const written = await writePublication(publication, "docx").finally(() => clearInterval(ticking));
  expect(turns).toBeGreaterThan(0);
  const body = (file: Uint8Array) => Buffer.from(unzipSync(file)["word/document.xml"]).toString();
  expect(body(written)).toBe(body(writeWord(publication)));
});
