import { latinOrdinals } from "../../text/label";
import { decodeEntities, entityOf } from "../../text/markdown/escape";
import type { Change } from "../../text/tree";
import { vocabularies } from "../fold/vocabulary";
import type { Marker } from "../redline";

/** A line of marked Markdown that is no part of either text. */
export type OwnLine =
  | { readonly type: "marker"; readonly marker: Marker; readonly citation: string }
  | { readonly type: "facts"; readonly json: string }
  | { readonly type: "opening"; readonly change: Change }
  | { readonly type: "closing"; readonly kind: Change["kind"] }
  | { readonly type: "reasons"; readonly provision?: string; readonly rest: string };

const languages = Object.values(vocabularies);
const dressing = String.raw`^(?:#{1,6}[ \t]+)?([*_]{0,3})`;
const markerLine = new RegExp(
  String.raw`${dressing}(\(MOD\)|MOD|NOC|(?:ADD|SUP)(?:\\?\*)??)(?:\1|\1([\s§].*)|([\s§].*)\1)$`,
  "is",
);
const reasonsLine = new RegExp(
  String.raw`${dressing}(?:${languages.map(({ reasons }) => reasons).join("|")})` +
    String.raw`(?:\s?\((?:§\s?)?(.{1,200}?)\)|\s§\s?([^:：]{1,200}?))?` +
    String.raw`(?:(?:\s?[:：]\1|\1\s?[:：]|\1$)(.*)|\s?[:：](.*)\1)$`,
  "is",
);
const citingWords = languages
  .flatMap((words) => [
    words.and,
    words.to,
    words.paragraph,
    words.paragraphs,
    words.footnote,
    words.attachment,
    words.heading,
  ])
  .flatMap((pattern) => pattern.split(/[# ]/))
  .concat(latinOrdinals, "Att", "para", "dash")
  .filter(Boolean)
  .sort((one, other) => other.length - one.length);
const citing = new RegExp(
  String.raw`“[^“”]*”|«[^«»]*»|(?:[ivx]{1,6}|\p{L}ـ?)(?= ?(?:${latinOrdinals.join("|")})? ?[)）])|` +
    String.raw`${citingWords.join("|")}|\d[A-Z](?!\p{L})`,
  "giu",
);

/** A marker may cite provisions. With any other word after it, it opens a sentence. */
function isCitation(text: string): boolean {
  return !/\p{L}/u.test(text.replace(citing, "")) && (text === "" || /[\d§(“«)）*†‡]/.test(text));
}

function readMarker(content: string): OwnLine | undefined {
  const match = markerLine.exec(content);
  const citation = (match?.[3] ?? match?.[4] ?? "").trim();
  if (!match || !isCitation(citation)) return undefined;
  return { type: "marker", marker: match[2].replace("\\", "").toUpperCase() as Marker, citation };
}

function readTag(content: string): OwnLine | undefined {
  const json = /^<!-- (\{.*\}) -->$/s.exec(content)?.[1];
  if (json) return { type: "facts", json };
  const match = /^<(\/?)(ins|del)(?:\s+data-move=["']([^"'<>]*)["'])?\s*>$/i.exec(content);
  if (!match) return undefined;
  const kind = match[2].toLowerCase() === "ins" ? "insert" : "delete";
  const move = match[3] && decodeEntities(match[3]);
  return match[1]
    ? { type: "closing", kind }
    : { type: "opening", change: { kind, ...(move && { move }) } };
}

export function readOwnLine(line: string): OwnLine | undefined {
  const content = line.trimEnd();
  if (content[0] === "<") return readTag(content);
  const reasons = reasonsLine.exec(content);
  if (!reasons) return readMarker(content);
  const provision = reasons[2] ?? reasons[3];
  return {
    type: "reasons",
    ...(provision && { provision }),
    rest: (reasons[4] ?? reasons[5]).trimStart(),
  };
}

/** An entity for its first letter keeps a line of text from being taken for a marker. */
export function disguise(line: string): string {
  return line.replace(/\p{L}/u, entityOf);
}

const bullet = String.raw`-|\d{1,9}[.)]`;
export const renumberedSign = String.raw`<del>(?:${bullet})</del> ?<ins>(?:${bullet})</ins>(?![^ \t\n])`;
const renumbered = new RegExp(`^${renumberedSign}`);
/** People put the marks around a whole line, with its bullet or its `#` inside. */
export const markedSign = new RegExp(
  String.raw`^(<(ins|del)(?: [^<>]*)?>)((?:${bullet}|[*+]|#{1,6}) +)`,
);

/** Keeps a written line of a paragraph or heading from reading as anything but text. */
export function guardLine(line: string): string {
  if (line[0] !== "<") return readOwnLine(line) ? disguise(line) : line;
  if (!renumbered.test(line) && !markedSign.test(line)) return line;
  return line.replace(/^(<[^>]*>\d*)/, "$1\\");
}
