import { Refusal } from "../messages/refusal";

/** Files that people mistake for text, by their first bytes. */
const signatures = [
  { start: [0x25, 0x50, 0x44, 0x46, 0x2d], key: "refusals.filePdf" },
  { start: [0xd0, 0xcf, 0x11, 0xe0], key: "refusals.fileOldWord" },
  { start: [0x50, 0x4b, 0x03, 0x04], key: "refusals.fileZip" },
] as const;

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, spaces and line ends still leave a zero in every other byte.
  const zeros = [0, 0];
  const start = bytes.subarray(0, 4096);
  start.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2] += 1;
  });
  if (zeros[0] + zeros[1] < Math.max(start.length / 50, 2)) return undefined;
  if (zeros[1] > zeros[0] * 10) return "utf-16le";
  return zeros[0] > zeros[1] * 10 ? "utf-16be" : undefined;
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    // Streaming avoids a Node 20 short cut that reads Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** What Windows-1252 makes of text that is not in it. */
const garbled = [
  // Cyrillic, Arabic or Chinese: Western text has only an accented letter here and there.
  /[À-ÿ]{4}|[¡-ÿ]{8}/,
  // UTF-8 with a damaged byte somewhere.
  /[ÂÃÐÑØÙ][\u00a1-\u00bf]|â€/,
  // The accents of DOS and of the old Macintosh.
  /[\u0080-\u009f]|[a-z][‚ƒˆŠŽ¡¢£¤‡][a-z]/,
];

function asWestern(bytes: Uint8Array): string | undefined {
  const text = strictly("windows-1252", bytes);
  return text === undefined || garbled.some((sign) => sign.test(text)) ? undefined : text;
}

/** Reads a text file however it was saved. Line ends become LF and accents are composed. */
export function decodeText(bytes: Uint8Array): string {
  const signature = signatures.find(({ start }) => start.every((byte, at) => bytes[at] === byte));
  if (signature) throw new Refusal("invalid", signature.key);
  const order = utf16Order(bytes);
  const text = order ? strictly(order, bytes) : (strictly("utf-8", bytes) ?? asWestern(bytes));
  if (text === undefined) throw new Refusal("invalid", "refusals.fileEncoding");
  if (text.includes("\0")) throw new Refusal("invalid", "refusals.fileNotText");
  return text.replace(/\r\n?/g, "\n").normalize("NFC");
}
