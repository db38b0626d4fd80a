import { type Attributes, element, escapeXml, xmlDocument } from "../../xml";

export { type Attributes, element, escapeXml };

/** A property such as `<w:jc w:val="center"/>`, or nothing where there is no value. */
export function property(name: string, value: string | number | false | undefined): string {
  if (value === undefined || value === false) return "";
  return element(name, { [`${name.split(":")[0]}:val`]: value });
}

/** Nothing where there is no content. */
export function group(name: string, content: string): string {
  return content && `<${name}>${content}</${name}>`;
}

export const schemas = "http://schemas.openxmlformats.org";

const namespaces = {
  "xmlns:w": `${schemas}/wordprocessingml/2006/main`,
  "xmlns:r": `${schemas}/officeDocument/2006/relationships`,
  "xmlns:m": `${schemas}/officeDocument/2006/math`,
  "xmlns:wp": `${schemas}/drawingml/2006/wordprocessingDrawing`,
  "xmlns:a": `${schemas}/drawingml/2006/main`,
  "xmlns:pic": `${schemas}/drawingml/2006/picture`,
};

export function xmlFile(root: string, content: string, declared: Attributes = namespaces): string {
  return xmlDocument(root, content, declared);
}
