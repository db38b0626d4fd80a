export interface CalendarEvent {
  readonly id: string;
  readonly summary: string;
  readonly description: string;
  readonly url: string;
  readonly at: Date;
  readonly updatedAt: Date;
  /** How often it has moved. A calendar may ignore a change that does not raise this. */
  readonly sequence?: number;
}

function stamp(instant: Date): string {
  return instant.toISOString().replace(/[-:]|\.\d+/g, "");
}

function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\n")
    .replace(/\p{Cc}/gu, " ");
}

/** RFC 5545 allows 75 bytes a line, and a character must not be cut. */
function folded(line: string): string {
  const lines = [""];
  for (const character of line) {
    if (Buffer.byteLength(lines[lines.length - 1] + character) > 75) lines.push(" ");
    lines[lines.length - 1] += character;
  }
  return `${lines.join("\r\n")}\r\n`;
}

/** An iCalendar file. An event that moves keeps its id, so that calendars update it in place. */
export function writeCalendar(name: string, events: readonly CalendarEvent[]): string {
  const lines = events.flatMap(({ id, summary, description, url, at, updatedAt, sequence = 0 }) => [
    "BEGIN:VEVENT",
    `UID:${escaped(id)}`,
    `DTSTAMP:${stamp(updatedAt)}`,
    `DTSTART:${stamp(at)}`,
    `SEQUENCE:${sequence}`,
    `SUMMARY:${escaped(summary)}`,
    `DESCRIPTION:${escaped(description)}`,
    `URL:${url}`,
    "END:VEVENT",
  ]);
  const head = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//rop//Deadlines//EN",
    `X-WR-CALNAME:${escaped(name)}`,
  ];
  return [...head, ...lines, "END:VCALENDAR"].map(folded).join("");
}
