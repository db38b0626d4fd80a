import type { Publication } from "../../formats/publication";
import { inTurn } from "../conversion/convert";

export type PublicationFormat = "docx" | "pdf" | "md";

/** Each writer is loaded only when it is asked for. */
export async function writePublication(
  publication: Publication,
  format: PublicationFormat,
): Promise<Uint8Array> {
  if (format === "pdf") {
    const { writePdf } = await import("../../formats/pdf/write");
    return inTurn(() => writePdf(publication));
  }
  if (format === "docx")
    return (await import("../../formats/docx/write/document")).writeWord(publication);
  const { writeMarkdownPublication } = await import("../../formats/markdown/write");
  return Buffer.from(writeMarkdownPublication(publication));
}
