import type { Language } from "../../text/language";
import { decodeEntities, entityOf } from "../../text/markdown/escape";
import { vocabularies } from "../fold/vocabulary";
import { disguise, readOwnLine } from "./lines";
import type { Reason } from "./revision";

function opensReason(line: string): boolean {
  return readOwnLine(line)?.type === "reasons";
}

export function writeReason({ provision, markdown }: Reason, language: Language): string {
  const address = provision?.replace(/[&<*_:\n\r]/g, entityOf);
  const subject = address ? ` (${/^\d/.test(address) ? "§ " : ""}${address})` : "";
  const colon = language === "fr" ? "\u00a0:" : ":";
  const lines = markdown.split("\n").map((line) => (opensReason(line) ? disguise(line) : line));
  return `\n**${vocabularies[language].reasons}${subject}${colon}**\n\n${lines.join("\n")}\n`;
}

function undisguised(line: string): string {
  const plain = line.replace(/&#\d+;/, decodeEntities);
  return plain !== line && opensReason(plain) ? plain : line;
}

/** `lines` starts at the first reason. Reasons are kept as they were typed. */
export function readReasons(lines: readonly string[]): Reason[] {
  const reasons: { provision?: string; lines: string[] }[] = [];
  lines.forEach((line, index) => {
    const own = readOwnLine(index === 0 ? line.trimStart() : line);
    if (own?.type !== "reasons") reasons.at(-1)?.lines.push(undisguised(line));
    else reasons.push({ provision: own.provision, lines: [own.rest] });
  });
  return reasons.map(({ provision, lines: own }) => ({
    ...(provision && { provision: decodeEntities(provision) }),
    markdown: own.join("\n").replace(/^\n{1,2}|\n$/g, ""),
  }));
}
