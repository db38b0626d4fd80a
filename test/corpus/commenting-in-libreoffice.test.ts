import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readWord } from "@/lib/formats/docx/read/read";
import { importWord } from "@/lib/services/submissions/import-word";
import { readOurSubmission } from "@/lib/services/submissions/our-submission";
import { useSample } from "../services/exports/sample";
import { circulated } from "../support/circulated";
import { temporaryFolder } from "../support/folder";
import { actingAs } from "../support/people";

const { store, file } = useSample();
const cwd = temporaryFolder();

const after =
  "1 The Bureau examines it.\n\n2 It is published.[^10] Then it is kept.[^11]\n\n[^10]: Online.\n\n[^11]: For good.\n";
beforeAll(() => circulated(store.database, [{ rule: "7.1", after }]));

function savedByLibreOffice(bytes: Uint8Array) {
  writeFileSync(join(cwd, "rule.docx"), bytes);
  const profile = `-env:UserInstallation=file://${cwd}/profile`;
  execFileSync(
    "soffice",
    [profile, "--headless", "--convert-to", "docx", "--outdir", "saved", "rule.docx"],
    { cwd, stdio: "pipe" },
  );
  return readFileSync(join(cwd, "saved/rule.docx"));
}

test.each([
  ["CCRR-1", "7.1", "en"],
  ["CCRR-901", "11.31", "fr"],
  ["CCRR-902", "11.32", "en"],
  ["CCRR-903", "9.27", "fr"],
  ["CCRR-903", "B3", "en"],
])(
  "%s, Rule %s in %s, saved by LibreOffice, gives the one edit and no other",
  async (id, rule, lang) => {
    const user = await actingAs(store.database, "administration", `T${rule.replace(".", "")}`);
    const parts = unzipSync((await file(`editable:${id}:${rule}`, { lang })).bytes);
    const edited = strToU8(strFromU8(parts["word/document.xml"]).replace("Bureau", "Secretariat"));
    const saved = savedByLibreOffice(zipSync({ ...parts, "word/document.xml": edited }));
    expect(await importWord(user, id, saved, async (bytes) => readWord(bytes))).toMatchObject({
      rule,
      guessed: false,
    });
    const { drafts } = await readOurSubmission(user, id);
    expect(drafts.map(({ comment }) => comment.proposedText)).toEqual([
      expect.stringContaining("Secretariat"),
    ]);
  },
);
