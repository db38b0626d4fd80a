import type { Publication } from "../../formats/publication";

export type PublicationFormat = "docx" | "pdf" | "md";

/** Each writer is loaded only when it is asked for. */
export async function writePublication(
  publication: Publication,
  format: PublicationFormat,
): Promise<Uint8Array> {
  if (format === "pdf") return (await import("../../formats/pdf/write")).writePdf(publication);
  if (format === "docx")
    return (await import("../../formats/docx/write/document")).writeWord(publication);
  const { writeMarkdownPublication } = await import("../../formats/markdown/write");
  return Buffer.from(writeMarkdownPublication(publication));
}
