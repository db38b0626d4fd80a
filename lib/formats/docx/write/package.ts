import { strToU8, zipSync } from "fflate";
import { exactMarksProperty } from "../../printed-text";
import type { Publication } from "../../publication";
import { imageKinds } from "./images";
import type { WordFile, WrittenRelationship } from "./setting";
import { element, escapeXml, schemas, xmlFile } from "./xml";

const vendor = "application/vnd.openxmlformats";

const wordMediaType = `${vendor}-officedocument.wordprocessingml.document`;

/** A file under `word/` that the body points to. Its kind names its relationship and its type. */
export interface WordPart {
  readonly kind: "styles" | "settings" | "footnotes" | "header";
  readonly name: string;
  readonly xml: string;
}

function relationshipsXml(relationships: readonly WrittenRelationship[]): string {
  const entries = relationships.map(({ type, target, external }, index) =>
    element("Relationship", {
      Id: `rId${index + 1}`,
      Type: `${schemas}/${type.includes("/") ? "package" : "officeDocument"}/2006/relationships/${type}`,
      Target: target,
      TargetMode: external && "External",
    }),
  );
  return xmlFile("Relationships", entries.join(""), {
    xmlns: `${schemas}/package/2006/relationships`,
  });
}

function coreXml({ title, author, language, date }: Publication): string {
  const created = element(
    "dcterms:created",
    { "xsi:type": "dcterms:W3CDTF" },
    date.replace(/\.\d+/, ""),
  );
  const facts = Object.entries({ title, creator: author, language }).map(([name, value]) =>
    element(`dc:${name}`, {}, escapeXml(value)),
  );
  return xmlFile("cp:coreProperties", facts.join("") + created, {
    "xmlns:cp": `${schemas}/package/2006/metadata/core-properties`,
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
    "xmlns:dcterms": "http://purl.org/dc/terms/",
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  });
}

/** The set in which Office keeps the properties that users define. Their ids start at 2. */
const userDefined = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";

function customXml({ properties = [], exactMarks }: Publication): string {
  const all = exactMarks ? [...properties, exactMarksProperty] : properties;
  const entries = all.map(([name, value], index) =>
    element(
      "property",
      { fmtid: userDefined, pid: index + 2, name },
      element("vt:lpwstr", {}, escapeXml(value)),
    ),
  );
  return xmlFile("Properties", entries.join(""), {
    xmlns: `${schemas}/officeDocument/2006/custom-properties`,
    "xmlns:vt": `${schemas}/officeDocument/2006/docPropsVTypes`,
  });
}

function contentTypesXml(parts: readonly WordPart[]): string {
  const defaults = [
    ["rels", `${vendor}-package.relationships+xml`],
    ["xml", "application/xml"],
    ...imageKinds.map((kind) => [kind, `image/${kind}`]),
  ].map(([Extension, ContentType]) => element("Default", { Extension, ContentType }));
  const overrides = [
    ["/word/document.xml", `${wordMediaType}.main+xml`],
    ["/docProps/core.xml", `${vendor}-package.core-properties+xml`],
    ["/docProps/custom.xml", `${vendor}-officedocument.custom-properties+xml`],
    ...parts.map(({ name, kind }) => [
      `/word/${name}`,
      `${vendor}-officedocument.wordprocessingml.${kind}+xml`,
    ]),
  ].map(([PartName, ContentType]) => element("Override", { PartName, ContentType }));
  return xmlFile("Types", [...defaults, ...overrides].join(""), {
    xmlns: `${schemas}/package/2006/content-types`,
  });
}

/** The same publication gives the same bytes. */
const fileTime = new Date(2000, 0, 1);

export function packageOf(file: WordFile, body: string, parts: readonly WordPart[]): Uint8Array {
  for (const { kind, name } of parts) file.ofBody.add({ type: kind, target: name });
  const texts = [
    ["[Content_Types].xml", contentTypesXml(parts)],
    [
      "_rels/.rels",
      relationshipsXml([
        { type: "officeDocument", target: "word/document.xml" },
        { type: "metadata/core-properties", target: "docProps/core.xml" },
        { type: "custom-properties", target: "docProps/custom.xml" },
      ]),
    ],
    ["docProps/core.xml", coreXml(file.publication)],
    ["docProps/custom.xml", customXml(file.publication)],
    ["word/document.xml", body],
    ["word/_rels/document.xml.rels", relationshipsXml(file.ofBody.all)],
    ["word/_rels/footnotes.xml.rels", relationshipsXml(file.ofFootnotes.all)],
    ...parts.map(({ name, xml }) => [`word/${name}`, xml]),
  ];
  const files = Object.fromEntries([
    ...texts.map(([path, xml]) => [path, strToU8(xml)] as const),
    ...[...file.media.values()].map(({ path, bytes }) => [`word/${path}`, bytes] as const),
  ]);
  return zipSync(files, { mtime: fileTime });
}
