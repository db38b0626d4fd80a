import { pattern, term, word } from "../../text/circular-words";
import { runText } from "../../text/plain";
import { withoutBlanket } from "../../text/runs";
import type { Block } from "../../text/tree";
import { mapRuns, runLists } from "../../text/walk";
import { annexCue } from "../cues";
import { rulesNamedIn } from "../rule-ids";
import { notesOf, withDistinctNotes } from "./footnotes";
import type { Piece } from "./pieces";
import { proseOf } from "./prose";
import type { CircularReading } from "./reading";
import { blocksOn } from "./sides";
import { dateMentionsIn, dayOf, deadlineIn, type LetterLine, meetingIn } from "./timetable";
import type { Warn } from "./warnings";

export type LetterFacts = Partial<
  Pick<CircularReading, "number" | "date" | "subject" | "deadline" | "meeting">
>;

function passagesOf(pieces: readonly Piece[]): LetterLine[] {
  return pieces.flatMap(({ line, blocks }) =>
    blocksOn(blocks, "proposed")
      .flatMap(runLists)
      .map((runs) => ({ line, text: runs.map(runText).join("").replace(/\s+/g, " ").trim() })),
  );
}

const number = /(?<![A-Z])CCRR ?[/-]? ?(\d{1,4})(?!\d)/i;
const amendment = pattern(`^${word("amendment")}`);
const subject = pattern(`(?:^|(?<=\\d ))${term("subject")} ?(?:[:：] ?(.*)|$)`);
/** Longer than this, a passage is a sentence of the letter and not a line of its heading. */
const longestHeadingLine = 160;

function subjectIn(passages: readonly LetterLine[]): string | undefined {
  const place = passages.findIndex(({ text }) => subject.test(text));
  if (place < 0) return undefined;
  return subject.exec(passages[place].text)?.[1] || passages.at(place + 1)?.text;
}

export function readLetterFacts(pieces: readonly Piece[], warn: Warn): LetterFacts {
  const passages = passagesOf(pieces);
  const isHeadingLine = ({ text }: LetterLine): boolean =>
    text.length < longestHeadingLine && !/[^г]\.$/.test(text);
  const numbered = passages.filter(({ text }) => number.test(text));
  const own =
    numbered.find((one) => isHeadingLine(one) && !subject.test(one.text)) ?? numbered.at(0);

  const amending = passages.find((one) => isHeadingLine(one) && amendment.test(one.text));
  if (amending) warn(amending.line, "amendsCircular", { text: amending.text });

  const mentions = dateMentionsIn(passages);
  const firstLine = passages.find(({ text }) => subject.test(text))?.line ?? 0;
  const dated =
    mentions.find((one) => one.line < firstLine) ??
    mentions.find(isHeadingLine) ??
    mentions.find((one) => one.text.length < 40);
  const date = dated && dayOf(dated, warn);
  const others = mentions.filter((one) => one !== dated);
  const deadline = deadlineIn(others, date ?? "", warn);
  return {
    number: own && `CCRR/${Number(number.exec(own.text)?.[1])}`,
    date,
    subject: subjectIn(passages),
    deadline,
    meeting: deadline
      ? meetingIn(passages, others, { issued: date ?? "", deadline }, warn)
      : undefined,
  };
}

/** What the letter's list says of each annex, by the annex's number. */
export function summariesIn(pieces: readonly Piece[]): Map<number, LetterLine> {
  return new Map(
    passagesOf(pieces).flatMap(({ line, text }) => {
      const cue = annexCue(text);
      return cue?.title ? [[cue.number, { line, text: cue.title }] as const] : [];
    }),
  );
}

export function rulesNamedInLetter(pieces: readonly Piece[]): string[] {
  return pieces.flatMap((piece) => rulesNamedIn(piece.text));
}

export function letterMarkdown(pieces: readonly Piece[], warn: Warn): string {
  const restyle = (block: Block, line: number): Block => {
    // Half of a pair of bold marks is the converter's debris, and no word of the letter.
    const clean = mapRuns(block, (runs) =>
      runs.filter((run) => {
        const isStray = run.type === "text" && run.text === "**";
        if (isStray) warn(line, "boldUnpaired");
        return !isStray;
      }),
    );
    return clean.type === "heading"
      ? { ...clean, level: 2, runs: withoutBlanket(clean.runs, "strong") }
      : clean;
  };
  const distinct = withDistinctNotes(pieces, warn);
  return proseOf(distinct, notesOf(distinct), restyle, warn);
}
