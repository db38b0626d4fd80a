import { withoutEchoesIn } from "../../formats/docx/read/echoes";
import type { WordReading } from "../../formats/docx/read/read";

/** A file that Word saved last may have been through LibreOffice before. Its echoes are nobody's edit. */
export function withoutEchoes(file: WordReading): WordReading {
  if (file.isFromLibreOffice) return file;
  const { accepted, rejected } = file.sources;
  return { ...file, accepted: withoutEchoesIn(accepted), rejected: withoutEchoesIn(rejected) };
}
