import fc from "fast-check";
import { stageOf } from "@/lib/procedure/stage";
import {
  deadlineFields,
  deadlineFrom,
  shortPeriods,
  timetableFor,
} from "@/lib/procedure/timetable";

test("the timetable counts back from the meeting, in UTC across a change of the clocks", () => {
  expect(timetableFor("2027-04-19")).toEqual({
    circulateBy: "2027-02-08",
    deadline: new Date("2027-03-22T16:00:00Z"),
    documentsBy: "2027-04-05",
  });
});

test("a period is short from one day under what No. 13.12A gives", () => {
  const short = (date: string, deadline: string) =>
    shortPeriods(date, new Date(`${deadline}T16:00:00Z`), "2027-04-19").map(
      ({ key, values }) => `${key} ${values?.days}`,
    );
  expect(short("2027-02-08", "2027-03-22")).toEqual([]);
  expect(short("2027-02-08", "2027-03-23")).toEqual(["circulars.shortReview 27"]);
  expect(short("2027-02-09", "2027-03-22")).toEqual([
    "circulars.shortCirculation 69",
    "circulars.shortComments 41",
  ]);
});

test("any deadline comes back from its form as the same instant", () => {
  expect(deadlineFields(new Date("2027-03-28T03:30:00+02:00"))).toEqual({
    date: "2027-03-28",
    time: "01:30",
  });
  const instants = fc.tuple(fc.integer({ min: 0, max: 2e9 }), fc.constantFrom(1, 1000, 60_000));
  fc.assert(
    fc.property(instants, ([count, unit]) => {
      const deadline = new Date(1e12 + count * unit - (1e12 % unit));
      const { date, time } = deadlineFields(deadline);
      expect(new Date(deadlineFrom(date, time))).toEqual(deadline);
    }),
    { seed: 1 },
  );
});

test("a circular is open at the instant of its deadline, and closed a millisecond later", () => {
  const progress = { published: true, deadline: new Date(1000), undecided: 1 };
  expect([1000, 1001].map((time) => stageOf(progress, new Date(time)))).toEqual(["open", "closed"]);
});
