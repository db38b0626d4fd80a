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
  bytes.subarray(0, 4096).forEach((byte, index) => {
    if (byte === 0) zeros[index % 2] += 1;
  });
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

/**
 * Western text has an accented letter here and there. Runs of high bytes mean another code page,
 * and a valid UTF-8 pair means a damaged UTF-8 file: reading either as Western would garble words.
 */
function asWestern(bytes: Uint8Array): string | undefined {
  const text = strictly("windows-1252", bytes);
  return text === undefined || /[À-ÿ]{4}|[ÂÃÐÑØÙ][\u00a1-\u00bf]|â€/.test(text) ? undefined : text;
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
