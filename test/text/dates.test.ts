import { findDates } from "@/lib/text/dates";

const spans = (text: string) => findDates(text).map(({ start, end }) => [start, end]);

test.each([
  "1er janvier 2005",
  "1 January 2005",
  "the 1st of January, 2005",
  "January 1, 2005",
  "Jan. 1st 2005",
  "1º de enero de 2005",
  "1\u00a0JANVIER\u00a02005",
  "01.01.2005",
  "2005-01-01",
  "1 января 2005 г.",
  "2005年1月1日",
  "١ يناير ٢٠٠٥",
])("%s is the first day of 2005", (text) => {
  expect(spans(text)).toEqual([["2005-01-01", "2005-01-01"]]);
});

test.each([
  ["du 6 au 10 décembre 2004", "2004-12-06", "2004-12-10"],
  ["6 – 10 December 2004", "2004-12-06", "2004-12-10"],
  ["December 6-10, 2004", "2004-12-06", "2004-12-10"],
  ["Monday 6 to Friday 10 December 2004", "2004-12-06", "2004-12-10"],
  ["November 29 to December 3, 2004", "2004-11-29", "2004-12-03"],
  ["del 29 de noviembre al 3 de diciembre de 2004", "2004-11-29", "2004-12-03"],
  ["30 December to 3 January 2005", "2004-12-30", "2005-01-03"],
  ["6.12.2004 - 10.12.2004", "2004-12-06", "2004-12-10"],
  ["2004年12月6日至10日", "2004-12-06", "2004-12-10"],
])("%s is a span of days", (text, start, end) => {
  expect(spans(text)).toEqual([[start, end]]);
});

test("numbers of provisions and days that do not exist are not dates", () => {
  expect(
    spans("No. 11.44, § 2.3.1, 30 February 2005, 13.13.2005, Resolution 49 (WRC-2000)"),
  ).toEqual([]);
});

test("a date with slashes is ambiguous only when it could be read both ways", () => {
  expect(findDates("01/02/2005, 15/11/2004, 11/15/2004")).toMatchObject([
    { start: "2005-02-01", ambiguous: true },
    { start: "2004-11-15", ambiguous: false },
    { start: "2004-11-15", ambiguous: false },
  ]);
});
