import type { Publication } from "../formats/publication";
import { compute } from "./compute";
import { isWorker } from "./run-job";

export type PublicationFormat = "docx" | "pdf" | "md";

/** In characters of JSON. A shorter one is written sooner than a worker can start. */
const longestInPlace = 300_000;

/** Each writer is loaded only when it is asked for. */
export async function writePublication(
  publication: Publication,
  format: PublicationFormat,
): Promise<Uint8Array> {
  if (format === "pdf") return compute({ lane: "pdf" }, "writePdf", publication);
  if (format === "docx") {
    if (isWorker() || JSON.stringify(publication).length > longestInPlace)
      return compute({ lane: "downloads" }, "writeWord", publication);
    return (await import("../formats/docx/write/document")).writeWord(publication);
  }
  const { writeMarkdownPublication } = await import("../formats/markdown/write");
  return Buffer.from(writeMarkdownPublication(publication));
}
