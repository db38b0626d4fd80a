import { readCircular } from "@/lib/import/circular-file";
import { decodeText } from "@/lib/text/decode";
import { fixture, heading, markersOf, readAnnex, text, timetable, warningsOf } from "./circular";

test.each([
  ["early.en", "CCRR/905 en 2001-02-12 2001-04-16T16:00:00Z 123 2001-05-14 2001-05-18"],
  ["typed.en", "CCRR/901 en 2026-09-14 2026-11-02T12:00:00Z 200 2026-11-30 2026-12-04"],
  ["recent.en", "CCRR/904 en 2026-08-07 2026-10-12T16:00:00Z 197 2026-11-09 2026-11-17"],
  ["typed.fr", "CCRR/903 fr 2026-10-01 2026-11-16T16:30:00Z 201 2026-12-14 2026-12-18"],
  ["converted.es", "CCRR/902 es 2026-03-03 2026-06-01T15:00:00Z 198 2026-06-29 2026-07-03"],
])("the letter of %s gives its number, language, date, deadline and meeting", (name, facts) => {
  const { number, language, date, deadline, meeting } = readCircular(fixture(name));
  expect([number, language, date, deadline, ...Object.values(meeting!)].join(" ")).toBe(facts);
});

test.each([
  ["early.en", ["MOD 5.488", "MOD 11.31", "SUP 11.44"]],
  ["typed.fr", ["MOD Receivability"]],
  ["converted.es", ["MOD 11.44", "MOD 5.441", "SUP 5.43A"]],
  [
    "typed.en",
    [
      "MOD 9.11A",
      "MOD 9.28, 9.29 and 9.31",
      "ADD 9.52",
      "MOD AP30-4.1.1",
      "SUP AP30-4.1.3",
      "MOD B3",
    ],
  ],
  [
    "recent.en",
    [
      "ADD 5.312B and 5.314A",
      "SUP 5.523A",
      "MOD 9.11A",
      "MOD 9.21",
      "ADD AP4-A.4.b.7.d.1",
      "MOD AP4-C.8.a.2",
      "ADD RES35",
      "MOD AP30B-6.5",
      "MOD AP30B-6.6",
      "ADD AP30B-8.16",
      "MOD B6",
    ],
  ],
])("each Rule of %s is found, with its marker", (name, markers) => {
  expect(markersOf(readCircular(fixture(name)))).toEqual(markers);
});

test.each(["ru", "zh", "ar"])("a circular in the language %s is understood", (language) => {
  expect(readCircular(fixture(`brief.${language}`))).toMatchObject({
    language,
    date: "2026-08-07",
    deadline: "2026-10-12T16:00:00Z",
    meeting: { number: 197, start: "2026-11-09", end: "2026-11-17" },
    revisions: [
      { rule: "9.21", unchanged: ["1", "2"], effectiveDates: ["2027-01-01"], reasons: [{}] },
    ],
    warnings: [],
  });
});

test.each<[string, (clean: string) => Buffer]>([
  ["UTF-16 and CRLF", (clean) => Buffer.from(`\ufeff${clean.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["decomposed accents", (clean) => Buffer.from(clean.normalize("NFD"))],
  ["no-break spaces", (clean) => Buffer.from(clean.replace(/(?<=[\p{L}\d§]) /gu, "\u00a0"))],
  ["trailing spaces", (clean) => Buffer.from(clean.replaceAll("\n", "  \n"))],
  [
    "markers in small letters",
    (clean) => Buffer.from(clean.replace(/MOD|NOC|SUP/g, (one) => one.toLowerCase())),
  ],
  ["no space after §", (clean) => Buffer.from(clean.replace("NOC § ", "NOC §"))],
])("a circular saved with %s reads like a clean one", (_, save) => {
  const clean = fixture("converted.es");
  expect(readCircular(decodeText(save(clean)))).toEqual(readCircular(clean));
});

describe("the deadline", () => {
  const readLetter = (...blocks: string[]) =>
    readCircular(text(...heading, ...blocks, "ANNEX 1", "SUP 9.27"));

  test.each([
    ["not later than July 1, 2026", "16:00"],
    ["by 01.07.2026 at 1200 hours UTC", "12:00"],
    ["by 4 p.m. UTC on 1 July 2026", "16:00"],
    ["before 1 July 2026, 17:30 Geneva time", "15:30"],
  ])("“%s” is %s UTC", (words, hour) => {
    expect(readLetter(`Send comments ${words}.`).deadline).toBe(`2026-07-01T${hour}:00Z`);
  });

  test.each([
    ["Send comments by 01/07/2026.", "dateAmbiguous 7"],
    ["Send comments by 1 July 2026 at 17:00.", "zoneAssumed 7"],
    ["Comments are due on 1 July 2026.", "deadlineAssumed 7"],
    ["Send comments by 1 July 2026, or by 8 July 2026.", "deadlineRival 7"],
  ])("“%s” is read, with a warning", (sentence, warning) => {
    const reading = readLetter(sentence);
    expect(reading.deadline).toMatch(/^2026-07-01/);
    expect(warningsOf(reading)).toContain(warning);
  });

  test("a past meeting is not taken for the one that will decide", () => {
    const reading = readLetter(
      "The 198th meeting (2-6 March 2026) asked for this.",
      "Comment by 1 July 2026.",
    );
    expect(reading.meeting).toBeUndefined();
    expect(warningsOf(reading)).toContain("meetingMissing 1");
  });
});

describe("a file that is no circular", () => {
  test.each([
    [" \n", /is empty/],
    ["# Minutes\n\nNothing was decided.", /no circular number.*no date.*no deadline.*no annex/],
    [text(...heading, timetable), /letter\. It has no annex with a Rule/],
    [text(...heading, "ANNEX 1", "SUP 9.27"), /letter\. It has no deadline[^]*”\. Add/],
    ["é".repeat(1_100_000), /2.MB/],
  ])("is refused with what it lacks (%#)", (source, message) => {
    expect(() => readCircular(source)).toThrow(message);
  });

  test("ranges that unfold into too many provisions are refused", () => {
    expect(() => readAnnex("MOD 9.27", "NOC § 1-99\n\n".repeat(200))).toThrow(/more than 10,000/);
  });
});

test("a corrigendum, which bears the number of another circular, is pointed out", () => {
  const reading = readCircular(
    text("Corrigendum 1 to", ...heading, timetable, "ANNEX 1", "SUP 9.27"),
  );
  expect(warningsOf(reading)).toContain("amendsCircular 1");
});

test("a file that is cut off says which annexes it lacks", () => {
  const whole = fixture("recent.en");
  const reading = readCircular(whole.slice(0, whole.indexOf("**Annex 6**")));
  expect(warningsOf(reading)).toEqual(
    expect.arrayContaining(["annexMissing 15", "annexesCounted 21"]),
  );
});
