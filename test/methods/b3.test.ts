import fc from "fast-check";
import { Refusal } from "@/lib/messages/refusal";
import { carrierTypeOf, carrierTypes, caseOf, factorOf } from "@/lib/methods/b3/carriers";
import { examine, type Examined, marginCurve } from "@/lib/methods/b3/examine";
import { criterionOf, noisePower, total } from "@/lib/methods/b3/formulas";
import { b3Input, readB3 } from "@/lib/methods/b3/input";
import { checkInput } from "@/lib/services/input";
import { faultsOf } from "@/test/support/faults";

const digital = {
  wantedEmission: "G7W",
  wantedBandwidth: 36,
  interferingEmission: "G7W",
  interferingBandwidth: 36,
  downCI: 22,
  submittedCN: 10,
};
const television = { wantedEmission: "F8F", interferingEmission: "F8F" };
const read = (changes = {}) => readB3(checkInput(b3Input, { ...digital, ...changes }));
const run = (changes = {}) => examine(read(changes)) as Examined;

test("the circular's own figures come out", () => {
  expect(noisePower(150, 36)).toBeCloseTo(-131.28, 2);
  expect(total([25, 22])).toBeCloseTo(20.24, 2);
  expect(criterionOf("digital", "television", 1, () => 4).value).toBeCloseTo(5.5, 1);
  expect(criterionOf("analogue", "television", 1, () => 4).value).toBeCloseTo(11.4, 1);
});

test("the class of emission gives the type of carrier", () => {
  expect(["g7w", "36M0F8F--", "F9W", "F3E", "D7W", "36M0", "7GW"].map(carrierTypeOf)).toEqual([
    "digital",
    "television",
    "television",
    "analogue",
    "other",
    undefined,
    undefined,
  ]);
});

test("Table 1's rows are the interfering carrier, and case XI takes factor 1", () => {
  const rows = carrierTypes.map((interfering) =>
    carrierTypes.map((wanted) => caseOf(wanted, interfering, true)).join(" "),
  );
  expect(rows).toEqual(["I II III XI", "IV X VI XII", "VII VIII IX XIII", "XIV XV XVI XVII"]);
  expect(["XI", "X", "XII", caseOf("television", "television", false)].map(factorOf)).toEqual([
    1,
    1,
    2,
    "mask",
  ]);
});

test("Table 2's rows are the wanted carrier, and a blank cell continues the one on its left", () => {
  const cell = ({ value, relative }) => (relative ? "+" : "") + value.toFixed(1);
  const rows = carrierTypes.map((wanted) =>
    carrierTypes.map((interfering) => cell(criterionOf(wanted, interfering, 1, () => 4))).join(" "),
  );
  expect(rows).toEqual([
    "+12.2 +5.5 +12.2 +5.5",
    "+14.0 +14.0 +14.0 +14.0",
    "+12.2 11.4 +12.2 11.4",
    "+14.0 11.4 +14.0 11.4",
  ]);
  expect(criterionOf("digital", "television", 5, () => 4).value).toBe(12.2);
});

test("each downlink point meets the worst uplink point, and the worst of them decides", () => {
  const result = run({ upCI: "27,5; 25", downCI: "29 22" });
  expect(result).toMatchObject({ worst: 1, finding: "unfavourable" });
  expect(result.margin).toBeCloseTo(20.24 - 22.2 + 1.87, 2);
});

test.each([
  ["factor 1, half overlapping", { downOffset: -18 }, -3.01],
  [
    "factor 2, at the maximum density",
    {
      wantedBandwidth: 1,
      interferingEmission: "F3E",
      interferingPower: 10,
      interferingDensity: "−60",
    },
    -10,
  ],
  [
    "factor 2, never above the whole power",
    { interferingEmission: "F3E", interferingPower: 10, interferingDensity: -50 },
    0,
  ],
])("the adjustment with %s", (_name, changes, expected) => {
  const [link] = run(changes).links;
  expect(link.adjustment).toBeCloseTo(expected, 2);
  expect(link.adjusted[0]).toBeCloseTo(22 - expected, 2);
});

test.each([
  ["examined", 15, "submitted"],
  ["other", 15, "calculated"],
  ["other", 10, "submitted"],
  ["other", undefined, "calculated"],
])(
  "with a calculated C/N of 12.28, network “%s” with objective %s uses the %s one",
  (network, submittedCN, source) => {
    expect(
      run({ network, submittedCN, downTemperature: 150, downCarrier: -119 }).points[0].source,
    ).toBe(source);
  },
);

test("an agreed value replaces the table and the added margin, and case V relaxes K", () => {
  expect(run({ agreedCI: 22, submittedCN: undefined }).finding).toBe("favourable");
  expect(run({ agreedCI: 20 }).margin).toBeCloseTo(2);
  expect(run({ ...television, downOffset: 10, relaxation: 5 }).margin).toBeCloseTo(
    22 - (10 + 14 - 5) + 0.46,
  );
});

test("carriers that only touch get a plain answer, and the curve rises towards that edge", () => {
  expect(run({ downOffset: 36 }).finding).toBe("no-overlap");
  const curve = marginCurve(read());
  expect(curve.find(({ offset }) => offset === 0)!.margin).toBeCloseTo(run().margin);
  expect(curve.at(-1)!.margin).toBeGreaterThan(run().margin + 10);
});

test.each([
  [{ wantedBandwidth: 0 }, "wantedBandwidth"],
  [{ wantedBandwidth: "" }, "wantedBandwidth"],
  [{ downCI: "22 dB" }, "downCI"],
  [{ downCI: "22,24,29" }, "downCI"],
  [{ downCI: [] }, "downCI"],
  [{ interferingEmission: "F3E" }, "interferingPower"],
  [{ submittedCN: undefined }, "submittedCN"],
  [{ network: "other" }, "downTemperature"],
  [{ ...television, downOffset: 5 }, "relaxation"],
])("%j is refused on its field", (changes, field) => {
  expect(() => run(changes)).toThrow(expect.objectContaining({ field }));
});

test("any input gives finite figures or a refusal", () => {
  const value = fc.constantFrom(0, 1e-6, 1, 36, -300, 300, 1e5, "12,2", undefined);
  const emission = fc.constantFrom("G7W", "F8F", "F3E", "D7W");
  const size = fc.constantFrom(1e-6, 0.5, 36, 1e5);
  const points = fc.array(fc.constantFrom(-300, 0, 22, 300), { maxLength: 3 });
  const offset = fc.constantFrom(0, 1e-7, 18, 1e5);
  const cases = fc.record({
    ...{
      wantedEmission: emission,
      interferingEmission: emission,
      wantedBandwidth: size,
      interferingBandwidth: size,
    },
    ...{
      interferingPower: value,
      interferingDensity: value,
      upCI: points,
      downCI: points,
      upOffset: offset,
      downOffset: offset,
    },
    ...{
      downTemperature: fc.constant(150),
      downCarrier: points,
      relaxation: value,
      agreedCI: value,
    },
  });
  let results = 0;
  const isFinite = (input) => {
    try {
      results += Number(run(input).finding !== "no-overlap");
      return !JSON.stringify(run(input)).includes("null");
    } catch (error) {
      return error instanceof Refusal;
    }
  };
  fc.assert(fc.property(cases, isFinite), { seed: 25, numRuns: 2000 });
  expect(results).toBeGreaterThan(50);
});

test.each(["upCI", "downCI", "upCarrier", "downCarrier"])(
  "too many figures typed in %s are refused",
  (field) => {
    const changes = { upTemperature: 100, upCarrier: 1, downTemperature: 100, downCarrier: 1 };
    expect(() => run({ ...changes, [field]: "1 ".repeat(150_000) })).toThrow(
      expect.objectContaining({ key: "refusals.input.tooBig", field }),
    );
  },
);

test("every faulty figure is told at once", async () => {
  const faulty = { wantedEmission: "7", wantedBandwidth: 0, downOffset: "x", agreedCI: "y" };
  expect(await faultsOf(() => read(faulty))).toEqual([
    "wantedEmission methods.notEmission",
    "wantedBandwidth methods.outOfRange",
    "downOffset methods.notFigure",
    "agreedCI methods.notFigure",
  ]);
});
