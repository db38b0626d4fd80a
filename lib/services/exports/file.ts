import { type ExportFormat, type ExportKind, exportKinds } from "./kinds";

const office = "application/vnd.openxmlformats-officedocument";

/** By the ending of a file's name. */
const mediaTypes = {
  docx: `${office}.wordprocessingml.document`,
  pdf: "application/pdf",
  md: "text/markdown; charset=utf-8",
  xml: "application/akn+xml",
  xlsx: `${office}.spreadsheetml.sheet`,
  zip: "application/zip",
} as const;

export interface ExportedFile {
  /** Letters, digits, dots and hyphens of ASCII only, so that it is safe in a header and on any disk. */
  readonly name: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array;
}

const longestName = 100;

export function fileOf(
  words: readonly (string | undefined)[],
  ending: keyof typeof mediaTypes,
  content: Uint8Array | string,
): ExportedFile {
  const plain = words.filter(Boolean).join("-").normalize("NFKD").replace(/\p{M}/gu, "");
  const stem = plain.replace(/(?:[^A-Za-z0-9.]|\.{2,})+/g, "-").slice(0, longestName);
  return {
    name: `${stem.replace(/^[.-]+|[.-]+$/g, "")}.${ending}`,
    mediaType: mediaTypes[ending],
    bytes: typeof content === "string" ? Buffer.from(content) : content,
  };
}

function endingOf(kind: ExportKind, format: ExportFormat): keyof typeof mediaTypes {
  if (format === "akn") return "xml";
  return kind === "rulebook" && format === "md" ? "zip" : format;
}

export function mediaTypesOf(kind: ExportKind): string[] {
  return [
    ...new Set(exportKinds[kind].formats.map((format) => mediaTypes[endingOf(kind, format)])),
  ];
}
