import { strFromU8, unzipSync } from "fflate";
import { readCircularFile } from "@/lib/import/circular-file";
import { anyone, operator } from "@/lib/procedure/roles";
import { exportDocument } from "@/lib/services/exports/export";
import { findExport } from "@/lib/services/exports/find";
import { cosign, returnSubmission } from "@/lib/services/submissions/acts";
import { circulated, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { corrected, days } from "../submissions/scene";

const store = useDatabase();

async function file(name: string, format: string, actor = operator, query = {}) {
  const context = { database: store.database, actor };
  return (await exportDocument(context, await findExport(context, name), { format, ...query }))
    .bytes;
}

/** All that a file holds, whether or not it shows. */
async function contentOf(...call: Parameters<typeof file>) {
  const bytes = await file(...call);
  if (call[1] === "md") return strFromU8(bytes);
  return Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join("");
}

const withComments = (receipt: string) => [
  ...[receipt, "consolidated:CCRR/1"].flatMap((name) =>
    ["md", "docx", "xlsx"].map((format) => [name, format]),
  ),
  ["CCRR/1", "xlsx"],
];

const amendment = {
  rule: "9.27",
  provision: "2",
  text: "Classified words",
  proposedText: "2 Classified text",
};

test.each(["md", "docx"])(
  "a corrected circular in %s says so, and imports to the corrected text",
  async (format) => {
    const id = await circulated(store.database, [days]);
    const markdown = days.after.replace("seven", "nine");
    await corrected(store.database, id, markdown);
    const content = await contentOf("CCRR/1", format, anyone);
    expect(content).toMatch(/includes Corrigendum 1 of .*A slip\./s);
    expect(content).not.toContain("seven");
    const { reading } = readCircularFile(await file("CCRR/1", format, anyone, { full: true }));
    expect(reading.revisions).toMatchObject([{ former: days.before, proposed: markdown }]);
  },
);

test("wherever a comment is exported, it has its kind and its co-signers", async () => {
  const id = await circulated(store.database, [days]);
  const { receipt } = await submitted(store.database, id, "F", [
    { ...amendment, kind: "editorial" },
  ]);
  await cosign(await actingAs(store.database, "focal-point", "D"), id, receipt, true);
  for (const [name, format] of withComments(receipt)) {
    const content = await contentOf(name, format);
    expect(content).toContain("Administration F, Administration D");
    expect(content).toContain("Amend · Editorial");
  }
});

test("no export holds a word of a returned submission, even for BR staff", async () => {
  const id = await circulated(store.database, [days]);
  const { receipt } = await submitted(store.database, id, "F", [amendment]);
  const holding = async () => {
    const all = withComments(receipt).map(([name, format]) => contentOf(name, format));
    return (await Promise.all(all)).filter((content) => content.includes("Classified")).length;
  };
  expect(await holding()).toBe(withComments(receipt).length);
  await returnSubmission(await actingAs(store.database, "bureau"), id, receipt, {
    reason: "Restricted",
  });
  expect(await holding()).toBe(0);
  expect(await contentOf(receipt, "md", anyone)).toContain("The Bureau returned this submission");
});

test("a Rule in the language asked for has no caveat, though the letter is in another", async () => {
  await circulated(store.database, [{ rule: "9.27", after: { es: "1 Texto.\n" } }]);
  const content = await contentOf("CCRR/1", "md", anyone, { lang: "es" });
  expect(content.match(/not available in \w+/g)).toEqual(["not available in Spanish"]);
});
