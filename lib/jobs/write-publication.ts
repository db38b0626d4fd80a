import type { Publication } from "../formats/publication";
import { convert } from "./convert";
import { queued } from "./queue";

export type PublicationFormat = "docx" | "pdf" | "md";

/** In characters of JSON. A shorter one is written sooner than a thread can start. */
const longestInPlace = 300_000;

/** Each writer is loaded only when it is asked for. */
export async function writePublication(
  publication: Publication,
  format: PublicationFormat,
): Promise<Uint8Array> {
  if (format === "pdf") {
    const { writePdf } = await import("../formats/pdf/write");
    return queued(() => writePdf(publication));
  }
  if (format === "docx") {
    if (JSON.stringify(publication).length > longestInPlace)
      return convert("writeWord", publication);
    return (await import("../formats/docx/write/document")).writeWord(publication);
  }
  const { writeMarkdownPublication } = await import("../formats/markdown/write");
  return Buffer.from(writeMarkdownPublication(publication));
}
