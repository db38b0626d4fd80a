import { pattern, term, word } from "../../text/circular-words";
import { findDates } from "../../text/dates";
import { effectiveDateCue, markerCue } from "../cues";
import type { Piece } from "./pieces";
import type { Warn } from "./warnings";

export interface PrintedApplication {
  readonly line: number;
  readonly dates: readonly string[];
  /** The words that introduced it. */
  readonly lead: string;
  /** The whole statement, where it says more than the dates do. */
  readonly remark?: string;
}

const onApproval = pattern(word("onApproval"), "g");

const usualWords = pattern(
  `${term("effectiveDate")}|${word("thisRule")}|${word("theseRules")}|${word("belongingTo")}|application`,
  "g",
);

/** "Effective date for notices already received:" limits the date, unlike "…of the modified Rule:". */
function isQualified(lead: string): boolean {
  return /\d/.test(lead) || (lead.replace(usualWords, "").match(/\p{L}{3,}/gu)?.length ?? 0) > 2;
}

function applicationOf(line: number, text: string, lead: string, warn: Warn): PrintedApplication {
  const found = findDates(text);
  for (const date of found) {
    if (date.ambiguous) warn(line, "dateAmbiguous", { text: date.text, date: date.start });
  }
  const dates = [...new Set(found.flatMap((date) => [date.start, date.end]))];
  const statement = text.slice(lead.length);
  const immediate = statement.search(onApproval) >= 0;
  const otherWords = found
    .slice(0, 10)
    .reduce((rest, date) => rest.replace(date.text, ""), statement.replace(onApproval, ""))
    .match(/\p{L}{3,}|\d+/gu);
  const isClear = immediate !== dates.length > 0 && !otherWords && !isQualified(lead);
  if (dates.length > 1) warn(line, "datesAlternative", { dates: dates.join(", ") });
  if (!isClear) warn(line, "effectiveDateUnclear", { text });
  return { line, dates, lead, remark: isClear ? undefined : text };
}

/** Separates the statements of the date of application from the Rule's text. */
export function splitApplications(
  pieces: readonly Piece[],
  warn: Warn,
  /** A file of ours states it once, at the end. Any earlier such line is text of the Rule. */
  onlyLast = false,
): { applications: PrintedApplication[]; rest: Piece[] } {
  const applications: PrintedApplication[] = [];
  const rest: Piece[] = [];
  const first = onlyLast ? pieces.findLastIndex(({ text }) => effectiveDateCue(text)) : 0;
  for (let place = 0; place < pieces.length; place++) {
    const piece = pieces[place];
    const lead =
      place < first || piece.blocks[0].type === "table" ? undefined : effectiveDateCue(piece.text);
    if (!lead) {
      rest.push(piece);
      continue;
    }
    const texts = [piece.text];
    while (piece.text === lead && statesDate(pieces.at(place + 1)))
      texts.push(pieces[++place].text);
    applications.push(applicationOf(piece.line, texts.join(" "), lead, warn));
  }
  return { applications, rest };
}

function statesDate(piece: Piece | undefined): boolean {
  if (!piece || piece.text.length > 80 || markerCue(piece.text) || effectiveDateCue(piece.text))
    return false;
  return findDates(piece.text).length > 0 || piece.text.search(onApproval) >= 0;
}
