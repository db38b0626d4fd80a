import { strToU8, zipSync } from "fflate";

const schemas = "http://schemas.openxmlformats.org";
const relationships = `${schemas}/officeDocument/2006/relationships`;
const namespaces = Object.entries({
  w: `${schemas}/wordprocessingml/2006/main`,
  m: `${schemas}/officeDocument/2006/math`,
  r: relationships,
  a: `${schemas}/drawingml/2006/main`,
  mc: `${schemas}/markup-compatibility/2006`,
  v: "urn:schemas-microsoft-com:vml",
  o: "urn:schemas-microsoft-com:office:office",
})
  .map(([prefix, address]) => `xmlns:${prefix}="${address}"`)
  .join(" ");

/** The files of a Word document. `parts` holds the content of others by type: `styles`, `footnotes`. */
export function wordParts(body: string, parts: Record<string, string> = {}) {
  const part = (name: string, xml: string) => `<w:${name} ${namespaces}>${xml}</w:${name}>`;
  const list = (targets: string[][]) => {
    const entries = targets.map(
      ([type, target]) =>
        `<Relationship Id="${type}" Type="${relationships}/${type}" Target="${target}"/>`,
    );
    return `<Relationships xmlns="${schemas}/package/2006/relationships">${entries.join("")}</Relationships>`;
  };
  const types = Object.keys(parts);
  return {
    "_rels/.rels": list([["officeDocument", "word/document.xml"]]),
    "word/_rels/document.xml.rels": list(types.map((type) => [type, `${type}.xml`])),
    "word/document.xml": part("document", `<w:body>${body}</w:body>`),
    ...Object.fromEntries(types.map((type) => [`word/${type}.xml`, part(type, parts[type])])),
  };
}

export function zipped(files: Record<string, string>): Uint8Array {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: "2020-01-01" });
}

export function wordFile(body: string, parts?: Record<string, string>): Uint8Array {
  return zipped(wordParts(body, parts));
}

export function run(text: string, properties = ""): string {
  const words = text.split("\t").map((each) => `<w:t xml:space="preserve">${each}</w:t>`);
  return `<w:r><w:rPr>${properties}</w:rPr>${words.join("<w:tab/>")}</w:r>`;
}

/** `content` is plain words, or XML. */
export function paragraph(content: string, properties = ""): string {
  return `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith("<") ? content : run(content)}</w:p>`;
}

export const styled = (style: string, content: string) =>
  paragraph(content, `<w:pStyle w:val="${style}"/>`);
export const inserted = (text: string) => `<w:ins>${run(text)}</w:ins>`;
export const deleted = (text: string) =>
  `<w:del>${run(text).replace(/w:t\b/g, "w:delText")}</w:del>`;
export const mark = (kind: "ins" | "del") => `<w:rPr><w:${kind}/></w:rPr>`;

export function cell(content: string, properties = ""): string {
  return `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph(content)}</w:tc>`;
}

export function table(...rows: string[]): string {
  return `<w:tbl>${rows.map((row) => `<w:tr>${row}</w:tr>`).join("")}</w:tbl>`;
}

export function call(id: number, sign?: string): string {
  return sign
    ? `<w:r><w:footnoteReference w:customMarkFollows="1" w:id="${id}"/><w:t>${sign}</w:t></w:r>`
    : `<w:r><w:footnoteReference w:id="${id}"/></w:r>`;
}

export const footnote = (id: number, content: string) =>
  `<w:footnote w:id="${id}">${paragraph(content)}</w:footnote>`;

/** A circular with one annex, on Rule 9.27. */
export function circularBody(text: string): string {
  return [
    table(
      cell("Circular Letter CCRR/77") + cell("3 March 2031"),
      cell("Subject:") + cell("Draft Rules"),
    ),
    paragraph("Comments should reach the Bureau not later than 5 May 2031."),
    styled("AnnexNo", "Annex 1"),
    styled("Proposal", "MOD"),
    table(cell("9.27")),
    text,
    styled("Reasons", "Reasons:\tTo be clear."),
  ].join("");
}

export const rulebookFile = wordFile(
  [
    paragraph("Edition of 2031."),
    styled("Heading1", "Rules concerning ARTICLE 9 of the RR"),
    table(cell("9.2")),
    paragraph(run("The Bureau publishes the notice.") + call(1, "*")),
    table(cell("9.27")),
    styled("Heading2", "1\tAssignments"),
    styled("Heading3", "1.1\tThose that count"),
    paragraph(run("All of them count.") + call(2, "*")),
    styled("Heading1", "Rules concerning APPENDIX 30 to the RR"),
    table(cell("4.1.1 a)")),
    paragraph("The plan applies."),
  ].join(""),
  { footnotes: footnote(1, "*\tOnline.") + footnote(2, "*\tEven old ones.") },
);
