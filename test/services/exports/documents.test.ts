import { readWord } from "@/lib/formats/docx/read/read";
import { anyone } from "@/lib/procedure/roles";
import { readDossiers } from "@/lib/services/board/read";
import { startDraft } from "@/lib/services/drafts/start";
import { commentTable } from "@/lib/services/exports/comment-table";
import { fileOf } from "@/lib/services/exports/file";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { summaryOfDecisions } from "@/lib/services/meetings/summary";
import { readRule } from "@/lib/services/rules/read";
import { splitFrontMatter } from "@/lib/text/front-matter";
import { plainText } from "@/lib/text/plain";
import { partOf } from "../../formats/docx/write/word";
import { useSample } from "./sample";

const { context, file, markdown } = useSample();

async function wordsOf(...call: Parameters<typeof file>) {
  const { accepted, margins } = readWord((await file(...call)).bytes);
  return [...margins, ...accepted.blocks.map(plainText)].join(" ").replace(/\s+/g, " ");
}

function expectToHold(words: string, typed: string) {
  expect(words).toContain(typed.replace(/\s+/g, " "));
}

test("a Rule in Markdown is its text on that date, with its caveat in the front matter", async () => {
  const query = { on: "2002-01-01", lang: "fr" };
  const { fields, body } = splitFrontMatter(await markdown("11.31", query));
  const rule = await readRule(context(), "11.31", query);
  expect(body).toBe(rule.markdown);
  expect(fields).toMatchObject({ rule: "11.31", notice: rule.notice });
  expect(await markdown("11.31", { lang: "fr" })).not.toContain(body);
});

test("headings are in the language of the text, and a missing language is owned up to", async () => {
  expect(await wordsOf("CCRR/903", { lang: "fr" })).toMatch(
    /Lettre circulaire CCRR\/903.*ANNEXE 1.*Motifs/,
  );
  expect(await wordsOf("9.27", { lang: "es" })).toContain("not available in Spanish");
});

test("the rulebook has its Rules in the order of the Regulations, and none before they apply", async () => {
  const { blocks, origins } = readWord((await file("rulebook")).bytes).sources.accepted;
  const names = blocks.filter((_, at) => origins[at].style === "ruleno").map(plainText);
  expect(names).toEqual(["5.392", "9.27", "11.31", "11.32", "B3"]);
  await expect(file("rulebook", { on: "1999-01-01" })).rejects.toMatchObject({
    key: "exports.emptyRulebook",
  });
});

test("the consolidated draft holds every comment and response, and late comments apart", async () => {
  const words = await wordsOf("consolidated:CCRR/902");
  const dossiers = await readDossiers(context(), "CCRR-902");
  const late = dossiers.flatMap((dossier) => dossier.late);
  expect(late.length).toBeGreaterThan(0);
  for (const { comments, responses } of dossiers) {
    for (const { text } of comments) expectToHold(words, text);
    for (const { reasons } of responses) expectToHold(words, reasons);
  }
  for (const { text } of late) expectToHold(words.slice(words.indexOf("Late comments")), text);
});

test("the public gets the Board document once it is issued, and never the working draft", async () => {
  await expect(file("consolidated:CCRR/902", {}, anyone)).rejects.toMatchObject({
    kind: "signed-out",
  });
  await expect(file("board:102", {}, anyone)).rejects.toMatchObject({ kind: "not-found" });
  await issueDocument(context(), "102", { unanswered: 1000 });
  const words = await wordsOf("board:102", {}, anyone);
  const [{ comments }] = await readDossiers(context(), "CCRR-902");
  for (const { text } of comments) expectToHold(words, text);
});

test("a draft says that it is one, and is for BR staff alone", async () => {
  const id = await startDraft(context(), { rule: "11.31", language: "en" });
  expect(await wordsOf(`draft:${id}`)).toContain("has not been issued");
  for (const name of [`draft:${id}`, `editable:${id}`]) {
    await expect(file(name, {}, anyone)).rejects.toMatchObject({ kind: "signed-out" });
  }
});

test("a submission names its sender, and says when it came late", async () => {
  expect(await wordsOf("ccrr-902-xae-2", { lang: "en" })).toMatch(
    /From Estrazar.*Late.*after the deadline/,
  );
});

test("the summary gives the Board's reasons, and the announcement the approved text", async () => {
  const { items } = await summaryOfDecisions(context(), "101");
  expectToHold(await wordsOf("summary:101"), items[0].reasons);
  const { number } = await context().database.announcement.findFirstOrThrow();
  expect(await markdown(`CR/${number}`)).toContain((await readRule(context(), "11.31")).markdown);
});

test.each([
  ["9.99", {}, "rules.unknown"],
  ["CCRR/1", {}, "circulars.unknown"],
  ["CR/1", {}, "circulars.unknown"],
  ["minutes:101", {}, "exports.unknownName"],
  ["editable:CCRR/903:B3", { format: "md" }, "exports.wrongFormat"],
  ["editable:CCRR/902:5.392", {}, "exports.noTextToEdit"],
])("%s %j is refused with its cause", async (name, query, key) => {
  await expect(file(name, query)).rejects.toMatchObject({ key });
});

test("a file's name is safe in a header and on any disk", () => {
  expect(fileOf(["rule", '../27/15 "é"\r\n表', "fr"], "docx", "").name).toBe(
    "rule-27-15-e-fr.docx",
  );
});

test("a document comes as PDF too", async () => {
  const { name, bytes } = await file("consolidated:CCRR/902", { format: "pdf" });
  expect([name, Buffer.from(bytes).toString("latin1", 0, 5)]).toEqual([
    "consolidated-CCRR-902-en.pdf",
    "%PDF-",
  ]);
});

test("the table of comments has every posted one, and marks those that came late", async () => {
  const { rows } = await commentTable(context(anyone), { kind: "circular", circular: "CCRR/902" });
  const posted = (await readDossiers(context(), "CCRR-902")).flatMap((each) => [
    ...each.comments,
    ...each.late,
  ]);
  expect(rows).toHaveLength(posted.length);
  expect(rows.filter((row) => row.administration.endsWith("(Late)"))).toHaveLength(
    posted.filter(({ late }) => late).length,
  );
  await expect(file("consolidated:CCRR/902", { format: "xlsx" }, anyone)).rejects.toMatchObject({
    kind: "signed-out",
  });
});

test.each([
  ["B3", "akn", "rule-B3-en.xml", "<?xml"],
  ["rulebook", "akn", "rulebook.xml", "<?xml"],
  ["rulebook", "md", "rulebook.zip", "PK"],
  ["CCRR-902-XAA-1", "xlsx", "CCRR-902-XAA-1-comments.xlsx", "PK"],
])("%s as %s is %s", async (id, format, wanted, start) => {
  const { name, bytes } = await file(id, { format });
  expect([name, Buffer.from(bytes).toString("latin1", 0, start.length)]).toEqual([wanted, start]);
});

test("a Rule prints the tag of each provision that the Board changed, and a tag is not read as text", async () => {
  const { bytes } = await file("11.31");
  expect(partOf(bytes)).toMatch(/"Changetag".{0,60}\(MOD\sRRB\d\d\/901\)/);
  expect(await wordsOf("11.31")).not.toContain("RRB");
  expect(partOf((await file("11.31", { on: "2002-01-01" })).bytes)).not.toContain("RRB");
});

test("a Board document names the administrations in the language of its headings", async () => {
  await issueDocument(context(), "102", { unanswered: 1000 }).catch(() => "already issued");
  expect(await markdown("board:102", { lang: "zh" })).toMatch(
    /not available in Chinese.*Aldermark · /s,
  );
});
