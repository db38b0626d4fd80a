import { z } from "zod";
import { checkAll, mostFaults, Refusal } from "@/lib/messages/refusal";
import { inFile } from "@/lib/services/files";
import { checkInput, dateInput, requiredText, withInput } from "@/lib/services/input";
import { faultsOf } from "../support/faults";

const schema = z.object({ name: requiredText(3), date: dateInput, count: z.int() });
const refuse = (field?: string) => () => {
  throw new Refusal("invalid", "refusals.fileMissing", undefined, field);
};

test("input is refused with every faulty field, each once", async () => {
  expect(await faultsOf(() => checkInput(schema, { name: "long\0", date: "x", count: 1 }))).toEqual(
    ["name refusals.input.tooBig", "date refusals.input.format"],
  );
});

test("a huge faulty input is refused with its first faults only", async () => {
  const check = () => checkInput(z.array(z.int()), Array(5000).fill("x"));
  expect(await faultsOf(check)).toHaveLength(mostFaults);
});

test("checking goes on past a faulty field, and ends at a fault of the whole", async () => {
  expect(checkAll([() => 1, () => "two"])).toEqual([1, "two"]);
  expect(await faultsOf(() => checkAll([refuse("a"), refuse(), refuse("b")]))).toEqual([
    "a refusals.fileMissing",
    "refusals.fileMissing",
  ]);
});

test("a fault of ours is not hidden behind a refusal", () => {
  expect(() => checkAll([refuse("a"), () => JSON.parse("{")])).toThrow(SyntaxError);
});

test("a use case's own check is told with the schema's, and never sees a faulty value", async () => {
  const seen: unknown[] = [];
  const sent = { name: " a ", date: "x", count: 1 };
  const own = withInput(schema, sent, (given) => refuse(given.name)());
  expect(await faultsOf(() => own)).toEqual([
    "date refusals.input.format",
    "a refusals.fileMissing",
  ]);
  const reading = () => withInput(schema, sent, (given) => seen.push(given.date));
  expect([await faultsOf(reading), seen]).toEqual([["date refusals.input.format"], []]);
});

test("each fault in a file names the file", async () => {
  const refusal = await inFile("a.csv", () => checkInput(schema, { count: 1 })).catch(
    (error) => error,
  );
  expect(refusal.all).toMatchObject([{ values: { path: "a.csv" } }, { values: { path: "a.csv" } }]);
});
