import { readCircularFile } from "@/lib/import/circular-file";
import { checkCircular } from "@/lib/services/circulars/check";
import { importCircular } from "@/lib/services/circulars/import";
import { importRulebook } from "@/lib/services/rules/import-rulebook";
import { heading, text, timetable } from "../../import/circular/circular";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";

const store = useDatabase();

const grid = (...rows: string[]) => ["| Band | Limit |", "| --- | --- |", ...rows].join("\n");
const book = {
  "9.70 and 9.71": text(
    "1 Under No. **9.70** the Bureau acts as in § 7 below, within 30 days.",
    "2 The limits follow.",
    "TABLE 9.70-1",
    grid("| L | 1 |", "| C | No. **5.9** or 2 |", "| Ku | 3 |"),
    "1 A note on the table.",
  ),
  "22.40": text("1 The limits follow.", "TABLE 22-9", grid("| L | 1 |", "| C | 2 |")),
};

async function imported(...annex: string[]) {
  const staff = await actingAs(store.database, "bureau");
  const versions = Object.entries(book).map(([rule, markdown]) => {
    const texts = [{ language: "en" as const, title: "", markdown }];
    return { rule, appliesFrom: null, suppressed: false, texts };
  });
  await importRulebook(staff, versions);
  const source = text(...heading, timetable, "# ANNEX 1", ...annex, "Reasons: To be clear.");
  const { id, reading } = await importCircular(staff, readCircularFile(Buffer.from(source)));
  const errors = (await checkCircular(staff, id)).filter(({ severity }) => severity === "error");
  const warnings = reading.warnings.flatMap(
    ({ key }) => /^circulars\.import\.(.*)/.exec(key)?.[1] ?? [],
  );
  return { ...reading.revisions[0], warnings, errors: errors.map(({ key }) => key) };
}

const rule = "9.70 and 9.71";
const changed = (before: string, after: string) => book[rule].replace(before, after);

test("a table's number finds its Rule, in which one row changes and nothing blocks", async () => {
  const rows = ["| (…) | |", "| C | No. 5.9 or <del>2</del><ins>4</ins> |", "| (…) | |"];
  expect(await imported("MOD", "TABLE 9.70-1", grid(...rows))).toMatchObject({
    rule,
    marker: "MOD",
    proposed: changed("or 2", "or 4"),
    warnings: ["heldAs"],
    errors: [],
  });
});

test("a table is found in the Rule that prints it, whatever its number", async () => {
  const rows = ["| L | 1 |", "| C | <del>2</del><ins>4</ins> |"];
  expect(await imported("MOD Table 22-9", grid(...rows))).toMatchObject({
    rule: "22.40",
    proposed: book["22.40"].replace("| C | 2", "| C | 4"),
    warnings: ["heldAs"],
  });
});

test("to add a table is to modify its Rule", async () => {
  expect(await imported("ADD Table 9.70-2", grid("| Q | 9 |"))).toMatchObject({
    rule,
    marker: "MOD",
    proposed: `${book[rule]}\n${text("Table 9.70-2", grid("| Q | 9 |"))}`,
  });
});

test("to suppress a table never suppresses its Rule", async () => {
  expect(await imported("SUP Table 9.70-1")).toMatchObject({
    marker: "MOD",
    proposed: book[rule],
    instructions: [{ text: "SUP Table 9.70-1" }],
  });
});

test("to suppress the Rule on one number is not to suppress a Rule on two", async () => {
  expect(await imported("SUP 9.71")).toMatchObject({ rule: "9.71", warnings: ["reconstructed"] });
});

test("emphasis that the file lacks and a change tag that it copies are no change", async () => {
  const printed =
    "1 Under No. 9.70 the Bureau acts as in § 7 below, within <del>30</del><ins>45</ins> days. (MOD RRB21/479)";
  expect(await imported("MOD 9.71", printed, "(…)")).toMatchObject({
    rule,
    proposed: changed("30", "45"),
    errors: ["checks.paragraphMissing"],
  });
});

test("a change of emphasis that the file marks is one", async () => {
  const printed =
    "1 Under No. <del>**9.70**</del><ins>9.70</ins> the Bureau acts as in § 7 below, within 30 days.";
  expect((await imported(`MOD ${rule}`, printed, "(…)")).proposed).toBe(
    changed("**9.70**", "9.70"),
  );
});
