import { SaxesParser } from "saxes";
import { type AknRule, writeAkomaNtoso, writeAkomaNtosoRulebook } from "@/lib/formats/akn/write";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { edition, ruleOf } from "./akn";

const xmlOf = (markdown: string, particulars?: Partial<AknRule>) =>
  writeAkomaNtoso(ruleOf(parseMarkdown(markdown), particulars), edition);

/** Each provision as `tag:id`, with those inside it in brackets. */
function outlineOf(xml: string) {
  let outline = "";
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes: { wId, eId } }) => {
    if (wId) outline += `${name}:${eId.replace("rule_9.27__", "")}[`;
  });
  parser.on("closetag", ({ attributes }) => (outline += attributes.wId ? "]" : ""));
  parser.write(xml).close();
  return outline.replaceAll("[]", " ");
}

test("provisions nest by their headings, numbers and items", () => {
  const text =
    "## 1 Scope\n\n1.1 These:\n\n- a) one\n  - deeper\n- b) two\n\n1.2 Next.\n\n2 Apart.\n\n## Attachment 1 Method\n\n1 Again.";
  expect(outlineOf(xmlOf(text))).toBe(
    "section:para_1[paragraph:para_1.1[point:point_1.1-a[indent:indent_1.1-a-dash-1 ]point:point_1.1-b ]paragraph:para_1.2 ]" +
      "paragraph:para_2 hcontainer:att_Att1[paragraph:para_Att1-1 ]",
  );
});

test("a heading without a number governs what follows, up to its equal", () => {
  expect(outlineOf(xmlOf("## One\n\n1.1 Text.\n\n## Two\n\n1.2 Text."))).toBe(
    "subdivision:subdvs_heading-1[paragraph:para_1.1 ]subdivision:subdvs_1.1-heading-1[paragraph:para_1.2 ]",
  );
});

test("a renumbered provision has a new eId and the same wId", () => {
  expect(xmlOf("1.3 Text.", { provisionIds: { "1.3": "x" } })).toContain(
    'eId="rule_9.27__para_1.3" wId="prov_x"',
  );
  expect(xmlOf("1.2 Text.", { provisionIds: { "1.2": "x" } })).toContain(
    'eId="rule_9.27__para_1.2" wId="prov_x"',
  );
});

test("a footnote stands at its first call, and one that nothing calls is kept", () => {
  const xml = xmlOf("One[^*] two[^*].\n\n[^*]: Star.\n\n[^2]: Uncalled.");
  expect(xml).toMatch(
    /<authorialNote eId="([^"]+)"[^>]* marker="\*".*Star.*<noteRef marker="\*" href="#\1"/,
  );
  expect(xml).toContain("<num>2</num><content><p>Uncalled.</p>");
});

test("a formula is MathML with its LaTeX, or its LaTeX alone where it cannot be typeset", () => {
  const xml = xmlOf("$a<b$ and $\\nosuch$");
  expect(xml).toContain("<mi>a</mi><mo>&lt;</mo><mi>b</mi>");
  expect(xml).toContain(">a&lt;b</annotation>");
  expect(xml).toContain("<mtext>\\nosuch</mtext>");
});

test("markup in a title or a caveat stays text", () => {
  const xml = xmlOf("", { title: "</rule>&a;", caveats: ["<!--"] });
  expect(xml).toContain("<heading>&lt;/rule&gt;&amp;a;</heading>");
  expect(xml).toContain("<p>&lt;!--</p>");
});

test("a Rule is the same alone and in the rulebook", () => {
  const rules = ["27/15", "9.27"].map((rule) => ruleOf(parseMarkdown("1.1 Text."), { rule }));
  const [alone] = /<rule .*<\/rule>/s.exec(writeAkomaNtoso(rules[1], edition))!;
  expect(writeAkomaNtosoRulebook(rules, edition)).toContain(alone);
});
