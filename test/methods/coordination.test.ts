import { readCoordination } from "@/lib/methods/coordination/input";
import { coordinate, sevenYearLimit } from "@/lib/methods/coordination/modifications";
import { faultsOf } from "@/test/support/faults";

const [d1, first, second] = ["2001-01-01", "2003-01-01", "2005-01-01"];
const network = (date, ...rises) => ({ name: date, date, rises });

test.each([
  ["2000-06-01", "yes", "earlier", d1],
  ["2002-06-01", "no", "noRise", d1],
  ["2002-06-01", "yes", "rises", first],
  ["2002-06-01", "unknown", "unverified", first],
  [first, "yes", "later", d1],
])(
  "a network of %s, with the rise “%s”, is %s and gives the 2D date %s",
  (date, rise, ground, expected) => {
    expect(coordinate(d1, [first], [network(date, rise)])).toMatchObject([
      { grounds: [ground], date: expected },
    ]);
  },
);

test("a network left out of one modification stays out of the next, although the 2D date has passed it", () => {
  const networks = [
    network("2002-01-01", "yes", "no"),
    network("2002-06-01", "no", "no"),
    network("2004-01-01", "no", "no"),
  ];
  expect(coordinate(d1, [first, second], networks)[1]).toMatchObject({
    grounds: ["already", "stillNoRise", "noRise"],
    date: first,
  });
  expect(coordinate(d1, [first, second], [network("2002-06-01", "no", "yes")])).toMatchObject([
    { date: d1 },
    { date: second },
  ]);
});

test("the limit is seven calendar years", () => {
  expect(["2000-09-01", "2004-02-29"].map(sevenYearLimit)).toEqual(["2007-09-01", "2011-02-28"]);
});

test.each([
  [{ d1: first, m1: d1 }, "m1"],
  [{ d1, m1: second, m2: first }, "m2"],
  [{ m1: first }, "d1"],
  [{ d1, m1: first, name1: "A" }, "date1"],
  [{ d1, m1: first, date1: "2002-01-01" }, "rise1-1"],
  [{ firstReceipt: first, inUse: d1 }, "inUse"],
  [{ firstReceipt: "2003-02-30" }, "firstReceipt"],
])("%j is refused on its field", (fields, field) => {
  expect(() => readCoordination(fields)).toThrow(expect.objectContaining({ field }));
});

test("every faulty date is told at once", async () => {
  const fields = { d1: "2000-01-01", m1: "1999-01-01", name1: "A", date2: "x" };
  expect(await faultsOf(() => readCoordination(fields))).toEqual([
    "m1 methods.tooEarly",
    "date1 refusals.input.missing",
    "date2 refusals.input.format",
  ]);
});
