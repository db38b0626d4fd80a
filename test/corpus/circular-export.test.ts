import { readFileSync } from "node:fs";
import { readWord } from "@/lib/formats/docx/read/read";
import type { CircularReading } from "@/lib/import/circular/reading";
import { readCircularFile } from "@/lib/import/circular-file";
import { operator } from "@/lib/procedure/roles";
import { importCircular } from "@/lib/services/circulars/import";
import { exportDocument } from "@/lib/services/exports/export";
import { plainText } from "@/lib/text/plain";
import { corpusPath } from "../support/corpus";
import { useDatabase } from "../support/database";

const store = useDatabase("all");
const file = readCircularFile(readFileSync(corpusPath("circulars/ccrr-25.fr.md")));
const context = () => ({ database: store.database, actor: operator });

beforeAll(() => importCircular(context(), file));

async function exported(format: string) {
  return (await exportDocument(context(), { kind: "circular", circular: "CCRR/25" }, { format }))
    .bytes;
}

function substanceOf({ number, date, subject, deadline, meeting, revisions }: CircularReading) {
  const proposals = revisions.map(
    ({ annex, rule, marker, unchanged, effectiveDates, proposed, former, reasons }) => ({
      annex,
      rule,
      marker,
      unchanged,
      effectiveDates,
      proposed,
      former,
      reasons,
    }),
  );
  return { number, date, subject, deadline, meeting, proposals };
}

test.each(["docx", "md"])(
  "CCRR/25 exported as %s imports to the same revisions",
  async (format) => {
    expect(substanceOf(readCircularFile(await exported(format)).reading)).toEqual(
      substanceOf(file.reading),
    );
  },
);

test("its export has one letterhead, and says that the old text is a reconstruction", async () => {
  const lines = readWord(await exported("docx")).accepted.blocks.map(plainText);
  expect(lines.filter((line) => /^Objet\s?:/.test(line))).toHaveLength(1);
  expect(lines.join(" ")).toContain("reconstitué");
});
