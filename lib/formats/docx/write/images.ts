import type { ImageRun } from "../../../text/tree";
import { embeddedImage } from "../../addresses";
import { relationshipsOf, type WordSetting } from "./setting";
import { element, schemas } from "./xml";

export { imageKinds } from "../../addresses";

type Size = readonly [width: number, height: number];

function jpegSize(bytes: Buffer): Size | undefined {
  for (let at = 2; at + 9 < bytes.length; at += 2 + bytes.readUInt16BE(at + 2)) {
    const marker = bytes[at + 1];
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5)];
  }
  return undefined;
}

function webpSize(bytes: Buffer): Size | undefined {
  if (bytes.length < 30) return undefined;
  const coding = bytes.toString("latin1", 12, 16);
  if (coding === "VP8X") return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
  if (coding !== "VP8L") return [bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff];
  const packed = bytes.readUInt32LE(21);
  return [(packed & 0x3fff) + 1, ((packed >> 14) & 0x3fff) + 1];
}

/** In pixels, by what the bytes are and not by what they are called. */
function sizeOf(bytes: Buffer): Size | undefined {
  if (bytes.length < 24) return undefined;
  const start = bytes.toString("latin1", 0, 12);
  if (start.startsWith("\x89PNG")) return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (start.startsWith("GIF")) return [bytes.readUInt16LE(6), bytes.readUInt16LE(8)];
  if (start.startsWith("\xff\xd8")) return jpegSize(bytes);
  return start.endsWith("WEBP") ? webpSize(bytes) : undefined;
}

const emusInTwip = 635;
const twipsInPixel = 15;
const tallest = 12_000;

/** Undefined where the image is not embedded, or is no image. */
export function drawingXml(
  { url, alt, title }: ImageRun,
  setting: WordSetting,
): string | undefined {
  const found = embeddedImage(url);
  if (!found) return undefined;
  const bytes = Buffer.from(found.base64, "base64");
  const [width, height] = sizeOf(bytes) ?? [0, 0];
  if (width === 0 || height === 0) return undefined;

  const { file } = setting;
  const path = file.media.get(url)?.path ?? `media/image${file.media.size + 1}.${found.kind}`;
  file.media.set(url, { path, bytes });
  const scale = Math.min(twipsInPixel, setting.width / width, tallest / height) * emusInTwip;
  const extent = { cx: Math.ceil(width * scale), cy: Math.ceil(height * scale) };
  const id = file.nextId();
  const names = { id, name: `image${id}`, descr: alt, title };
  const embed = relationshipsOf(setting).add({ type: "image", target: path });
  const picture =
    `<pic:pic><pic:nvPicPr>${element("pic:cNvPr", names)}<pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill><a:blip r:embed="${embed}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/>${element("a:ext", extent)}</a:xfrm>` +
    `<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>`;
  const data = element("a:graphicData", { uri: `${schemas}/drawingml/2006/picture` }, picture);
  const frame = element("wp:extent", extent) + element("wp:docPr", names);
  return `<w:drawing><wp:inline>${frame}<a:graphic>${data}</a:graphic></wp:inline></w:drawing>`;
}
