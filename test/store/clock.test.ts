import { correctedOffset } from "@/lib/store/clock";

test.each([
  ["a quick answer sets a wrong offset right", 0, { time: 5001, before: 0, after: 2 }, 4999],
  ["so it does when the clock was put back", 9000, { time: 5001, before: 0, after: 2 }, 5001],
  [
    "a standstill before the clock is read moves nothing",
    5000,
    { time: 12_000, before: 0, after: 7001 },
    5000,
  ],
  ["nor does one after it", 5000, { time: 5001, before: 0, after: 7001 }, 5000],
])("%s", (_name, offset, reading, expected) => {
  expect(correctedOffset(offset, reading)).toBe(expected);
});
