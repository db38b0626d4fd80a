import type { Letterhead, Publication } from "../publication";
import { type Compilation, compile, type TypstInput } from "./compile";
import { joinPdfs } from "./join";
import { isHeadingCode, lineCode, partPieces } from "./parts";
import type { PdfFile, PdfSetting } from "./setting";
import { measures, template } from "./template";
import { array, call, type Code, literal, sequence } from "./typst";

function letterheadCode(letterhead: Letterhead, setting: PdfSetting): Code {
  const { issuer, reference, date, addressee, subject } = letterhead;
  const line = (text?: string): Code => (text ? lineCode(text, setting) : "none");
  const about = subject ? array([line(subject.name), line(subject.value)]) : "none";
  return call("letterhead", {}, ...[issuer, reference, date, addressee].map(line), about);
}

/** In characters of code. Typst needs about 300 bytes for each, so a longer document is set in sections. */
const longestSection = 2_000_000;

/** No section ends in a heading. */
function inSections(pieces: readonly Code[], longest: number): Code[][] {
  const sections: Code[][] = [[]];
  let length = 0;
  for (const piece of pieces.filter(Boolean)) {
    const section = sections[sections.length - 1];
    const last = section.at(-1);
    if (last && length + piece.length > longest && !isHeadingCode(last)) {
      sections.push([piece]);
      length = 0;
    } else section.push(piece);
    length += piece.length;
  }
  return sections;
}

/** Each section begins a page, and numbers its pages on from the section before. */
async function typeset(
  publication: Publication,
  file: PdfFile,
  longest: number,
): Promise<Compilation> {
  const { language, letterhead, headNotes = [] } = publication;
  const setting: PdfSetting = { file, language, width: measures.line, size: measures.size };
  const named = {
    name: literal(publication.title),
    author: literal(publication.author),
    language: literal(language),
    head: lineCode(publication.runningHead, setting),
    notes: array(headNotes.map((note) => lineCode(note, setting))),
    lettered: Boolean(letterhead),
  };
  const pieces = [
    letterhead ? letterheadCode(letterhead, setting) : "",
    ...publication.parts.flatMap((part) => partPieces(part, setting)),
  ];
  const sections = inSections(pieces, longest);
  const isWhole = sections.length === 1;
  const files: Uint8Array[] = [];
  let pages = 0;
  for (const section of sections) {
    const code = call("publication", { ...named, "pages-before": pages }, sequence(section));
    const [outcome] = await compile({ ...inputOf([code], file, publication), tagged: isWhole });
    if (isWhole || "error" in outcome) return outcome;
    files.push(outcome.pdf);
    pages += outcome.pages;
  }
  return { pdf: joinPdfs(files), pages };
}

function emptyFile({ words }: Publication, unsettable: readonly Code[]): PdfFile {
  return {
    words,
    images: new Map(),
    doubtful: new Set(),
    unsettable: new Set(unsettable),
    outline: { division: 0, text: 0 },
  };
}

function inputOf(codes: readonly Code[], file: PdfFile, { date }: Publication): TypstInput {
  return {
    sources: codes.map((code) => `${template}#${code}`),
    images: [...file.images.values()].map(({ bytes }) => bytes),
    timestamp: Math.floor(Date.parse(date) / 1000),
  };
}

/** They are tried in groups first, since a rulebook has many and few of them fail. */
async function unsettableIn(file: PdfFile, publication: Publication): Promise<Code[]> {
  let suspects = [...file.doubtful];
  for (const size of [Math.ceil(Math.sqrt(suspects.length)), 1]) {
    const groups: Code[][] = [];
    for (let at = 0; at < suspects.length; at += size) groups.push(suspects.slice(at, at + size));
    const trials = await compile(inputOf(groups.map(sequence), file, publication));
    suspects = groups.filter((_group, index) => "error" in trials[index]).flat();
  }
  return suspects;
}

/** A formula or an image that Typst refuses is left as words, and does not fail the whole. */
export async function writePdf(
  publication: Publication,
  longest: number = longestSection,
): Promise<Uint8Array> {
  const file = emptyFile(publication, []);
  let outcome = await typeset(publication, file, longest);
  if ("error" in outcome) {
    const second = emptyFile(publication, await unsettableIn(file, publication));
    outcome = await typeset(publication, second, longest);
  }
  if ("error" in outcome) throw new Error(`Typst refused the document: ${outcome.error}`);
  return outcome.pdf;
}
