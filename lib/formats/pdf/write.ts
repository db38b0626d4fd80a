import type { Letterhead, Publication } from "../publication";
import { type Compilation, compile } from "./compile";
import { lineCode, partCode } from "./parts";
import type { PdfFile, PdfSetting } from "./setting";
import { measures, template } from "./template";
import { array, call, type Code, literal, sequence } from "./typst";

function letterheadCode(letterhead: Letterhead, setting: PdfSetting): Code {
  const { issuer, reference, date, addressee, subject } = letterhead;
  const line = (text?: string): Code => (text ? lineCode(text, setting) : "none");
  const about = subject ? array([line(subject.name), line(subject.value)]) : "none";
  return call("letterhead", {}, ...[issuer, reference, date, addressee].map(line), about);
}

function documentCode(publication: Publication, file: PdfFile): Code {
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

function run(codes: readonly Code[], file: PdfFile, { date }: Publication): Promise<Compilation[]> {
  return compile({
    sources: codes.map((code) => `${template}#${code}`),
    images: [...file.images.values()].map(({ bytes }) => bytes),
    timestamp: Math.floor(Date.parse(date) / 1000),
  });
}

/** They are tried in groups first, since a rulebook has many and few of them fail. */
async function unsettableIn(file: PdfFile, publication: Publication): Promise<Code[]> {
  let suspects = [...file.doubtful];
  for (const size of [Math.ceil(Math.sqrt(suspects.length)), 1]) {
    const groups: Code[][] = [];
    for (let at = 0; at < suspects.length; at += size) groups.push(suspects.slice(at, at + size));
    const trials = await run(groups.map(sequence), file, publication);
    suspects = groups.filter((_group, index) => "error" in trials[index]).flat();
  }
  return suspects;
}

/** A formula or an image that Typst refuses is left as words, and does not fail the whole. */
export async function writePdf(publication: Publication): Promise<Uint8Array> {
  const file = emptyFile(publication, []);
  let [outcome] = await run([documentCode(publication, file)], file, publication);
  if ("error" in outcome) {
    const second = emptyFile(publication, await unsettableIn(file, publication));
    [outcome] = await run([documentCode(publication, second)], second, publication);
  }
  if ("error" in outcome) throw new Error(`Typst refused the document: ${outcome.error}`);
  return outcome.pdf;
}
