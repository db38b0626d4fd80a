import type { Letterhead, Publication } from "../publication";
import { compile, type Outcome } from "./compile";
import { lineCode, partCode } from "./parts";
import type { PdfFile, Setting } from "./setting";
import { measures, template } from "./template";
import { array, call, type Code, literal, sequence } from "./typst";

function letterheadCode(letterhead: Letterhead, setting: Setting): Code {
  const { issuer, reference, date, addressee, subject } = letterhead;
  const line = (text?: string): Code => (text ? lineCode(text, setting) : "none");
  const about = subject ? array([line(subject.name), line(subject.value)]) : "none";
  return call("letterhead", {}, ...[issuer, reference, date, addressee].map(line), about);
}

function documentCode(publication: Publication, file: PdfFile): Code {
  const { language, letterhead, headNotes = [] } = publication;
  const setting: Setting = { file, language, width: measures.line, size: measures.size };
  const named = {
    name: literal(publication.title),
    author: literal(publication.author),
    language: literal(language),
    head: lineCode(publication.runningHead, setting),
    notes: array(headNotes.map((note) => lineCode(note, setting))),
    lettered: Boolean(letterhead),
  };
  const body = sequence([
    letterhead ? letterheadCode(letterhead, setting) : "",
    ...publication.parts.map((part) => partCode(part, setting)),
  ]);
  return call("publication", named, body);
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

function run(codes: readonly Code[], file: PdfFile, { date }: Publication): Promise<Outcome[]> {
  return compile({
    sources: codes.map((code) => `${template}#${code}`),
    images: [...file.images.values()].map(({ bytes }) => bytes),
    timestamp: Math.floor(Date.parse(date) / 1000),
  });
}

/** A formula or an image that Typst refuses is found by setting each alone, and is then left as words. */
export async function writePdf(publication: Publication): Promise<Uint8Array> {
  const file = emptyFile(publication, []);
  let [outcome] = await run([documentCode(publication, file)], file, publication);
  if ("error" in outcome) {
    const doubtful = [...file.doubtful];
    const trials = await run(doubtful, file, publication);
    const second = emptyFile(
      publication,
      doubtful.filter((_code, index) => "error" in trials[index]),
    );
    [outcome] = await run([documentCode(publication, second)], second, publication);
  }
  if ("error" in outcome) throw new Error(`Typst refused the document: ${outcome.error}`);
  return outcome.pdf;
}
