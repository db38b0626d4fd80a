import { letter, pattern, term, word } from "../../text/circular-words";
import { findDates, type FoundDate } from "../../text/dates";
import type { CircularReading } from "./reading";
import type { Warn } from "./warnings";

/** A paragraph, a line or a table cell of the letter, as plain text. */
export interface LetterLine {
  readonly line: number;
  readonly text: string;
}

export interface DateMention extends LetterLine {
  readonly date: FoundDate;
  /** The words on either side, as far as the next date. */
  readonly before: string;
  readonly after: string;
}

const context = 120;

export function dateMentionsIn(passages: readonly LetterLine[]): DateMention[] {
  return passages.flatMap(({ line, text }) =>
    findDates(text).map((date, place, dates) => {
      const previous = dates[place - 1] as FoundDate | undefined;
      const from = Math.max(
        previous ? previous.index + previous.text.length : 0,
        date.index - context,
      );
      const end = date.index + date.text.length;
      const to = Math.min(dates.at(place + 1)?.index ?? Infinity, end + context);
      return { line, text, date, before: text.slice(from, date.index), after: text.slice(end, to) };
    }),
  );
}

export function dayOf({ line, date }: DateMention, warn: Warn): string {
  if (date.ambiguous) warn(line, "dateAmbiguous", { text: date.text, date: date.end });
  return date.end;
}

const deadlineCue = pattern(word("deadline"), "g");
const closingCue = pattern(`^.{0,40}${term("deadline")}`);
const comments = pattern(word("comments"));
const meetingWord = pattern(word("meeting"));

/** How well the words around a date say that comments are due by it. With no such word, at most 1. */
function deadlineScore({ text, before, after, date }: DateMention): number {
  const cue = [...before.matchAll(deadlineCue)].at(-1);
  const between = cue ? before.slice(cue.index + cue[0].length) : "";
  const isLed =
    cue !== undefined && !meetingWord.test(between) && !/\p{Ll}{4}\. \p{Lu}/u.test(between);
  const nearness = isLed ? (between.length < 40 ? 4 : 2) : Number(closingCue.test(after)) * 2;
  const sentence = text.slice(Math.max(date.index - 400, 0), date.index + 400);
  if (date.start !== date.end || (!nearness && meetingWord.test(before))) return 0;
  return nearness
    ? nearness + Number(comments.test(sentence)) * 3
    : Number(comments.test(sentence));
}

const zone = `(?<zone>utc|gmt|协调世界时|cest|cet|${term("localTime")})(?: ?(?<offset>[+−-]\\d{1,2})(?::00)?(?!\\d))?`;
const zonePattern = pattern(`(?<!${letter})${zone}(?!${letter})`);
const unit = `(?:${term("hours")}(?!\\p{L})|时|\\(?(?:utc|gmt|ces?t))`;
const clock = pattern(
  `(?<![\\d.:+])(?<hour>[01]?\\d|2[0-4])(?:` +
    `(?:[:.](?<twelve>[0-5]\\d))? ?(?<half>[ap])\\.? ?m(?!\\p{L})|` +
    `(?::| ?h(?:eures)? ?)(?<minute>[0-5]\\d)(?!\\d)|` +
    `(?:[. ]?(?<packed>[0-5]\\d))? ?${unit})`,
);

function genevaOffset(day: string): number {
  const format = new Intl.DateTimeFormat("en-GB", {
    timeZone: "Europe/Zurich",
    hour: "numeric",
    hour12: false,
  });
  return Number(format.format(new Date(`${day}T12:00:00Z`))) - 12;
}

function offsetOf(words: string, day: string): number | undefined {
  const found = zonePattern.exec(words)?.groups;
  if (!found) return undefined;
  const fixed: Partial<Record<string, number>> = { utc: 0, gmt: 0, 协调世界时: 0, cet: 1, cest: 2 };
  const base = fixed[found.zone.toLowerCase()] ?? genevaOffset(day);
  return base + Number(found.offset?.replace("−", "-") ?? 0);
}

/** The Board's own hour, where the letter gives none. */
const usualHour = 16;

function instantOf(mention: DateMention, warn: Warn): string {
  const day = dayOf(mention, warn);
  const words = `${mention.after.slice(0, 60)} | ${mention.before.slice(-60)}`;
  const time = clock.exec(words);
  let minutes = usualHour * 60;
  if (time) {
    const { hour, twelve, half, minute, packed } = time.groups as Partial<Record<string, string>>;
    const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
    const offset = offsetOf(words.slice(Math.max(time.index - 6, 0), time.index + 50), day);
    if (offset === undefined) warn(mention.line, "zoneAssumed", { text: time[0] });
    minutes = (hours - (offset ?? 0)) * 60 + Number(twelve ?? minute ?? packed ?? 0);
  }
  return new Date(Date.parse(day) + minutes * 60_000).toISOString().replace(".000", "");
}

/** The instant by which comments must arrive. */
export function deadlineIn(
  mentions: readonly DateMention[],
  issued: string,
  warn: Warn,
): string | undefined {
  const scored = mentions
    .map((mention) => ({ mention, score: deadlineScore(mention) }))
    .filter(({ mention, score }) => score > (mention.date.end > issued ? 0 : 1))
    .map(({ mention, score }) => ({
      mention,
      score: score + Number(mention.date.end >= issued) * 4,
    }))
    .sort((first, second) => second.score - first.score);
  if (scored.length === 0) return undefined;
  const [{ mention, score }] = scored;
  const rival = scored.find(
    (other) => other.score === score && other.mention.date.end !== mention.date.end,
  );
  if (rival)
    warn(rival.mention.line, "deadlineRival", {
      taken: mention.date.text,
      other: rival.mention.date.text,
    });
  if (deadlineScore(mention) === 1)
    warn(mention.line, "deadlineAssumed", { text: mention.date.text });
  if (mention.date.end < issued) warn(mention.line, "deadlineBeforeIssue");
  return instantOf(mention, warn);
}

const meeting = pattern(
  `(?<![\\d.])(\\d{1,3}) ?${term("ordinal")}? ?(?:RRB |Board )?${term("meeting")}|` +
    `${term("meeting")} (?:${term("number")} ?)?(\\d{1,3})(?![\\d.]| \\p{L}+ \\d)`,
  "g",
);

/** The meeting that will consider the drafts. A letter may also recall a past one. */
export function meetingIn(
  passages: readonly LetterLine[],
  mentions: readonly DateMention[],
  { issued, deadline }: { issued: string; deadline: string },
  warn: Warn,
): CircularReading["meeting"] {
  const day = deadline.slice(0, 10);
  const spans = mentions.filter(({ date }) => date.start !== date.end);
  const later = (some: readonly DateMention[]): DateMention | undefined =>
    some.find(({ date }) => date.end > day);
  const sitting =
    later(spans) ??
    later(mentions.filter(({ before }) => meetingWord.test(before))) ??
    spans.findLast(({ date }) => date.end >= issued);
  if (!sitting) return undefined;

  const named = passages.flatMap(({ line, text }) =>
    [...text.matchAll(meeting)].map((match) => ({
      number: Number(match[1] ?? match[2]),
      // The nearest mention before the dates, else after them, else in another paragraph.
      distance:
        text === sitting.text && line === sitting.line
          ? Math.abs(sitting.date.index - match.index) * (match.index < sitting.date.index ? 1 : 3)
          : 1e7 + Math.abs(line - sitting.line),
    })),
  );
  const nearest = named.sort((first, second) => first.distance - second.distance).at(0);
  if (!nearest) return undefined;
  if (sitting.date.start < day) warn(sitting.line, "meetingBeforeDeadline");
  return { number: nearest.number, start: sitting.date.start, end: dayOf(sitting, warn) };
}
