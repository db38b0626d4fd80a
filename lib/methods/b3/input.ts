import { z } from "zod";
import { checkAll, Refusal } from "../../messages/refusal";
import { figure, missing, readFigure, readFigures } from "../fields";
import { type CarrierType, carrierTypeOf } from "./carriers";

const mostPoints = 100;

const optional = (meaning: string): z.ZodOptional<typeof figure> =>
  figure.optional().describe(meaning);

const list = z.union([figure, z.array(figure).max(mostPoints)]).optional();

/** Flat, so that a case fits in an address. Figures may be text, with decimal commas. */
export const b3Input = z.strictObject({
  wantedEmission: z.string().describe("Class of emission, such as G7W"),
  wantedBandwidth: figure.describe("MHz"),
  interferingEmission: z.string(),
  interferingBandwidth: figure.describe("MHz"),
  interferingPower: optional("Total, dBW"),
  interferingDensity: optional("Maximum, dB(W/Hz)"),
  upCI: list.describe("Basic C/I at each uplink test point, dB"),
  upOffset: optional("MHz"),
  upTemperature: optional("K"),
  upCarrier: list.describe("dBW: one for all test points, or one for each"),
  downCI: list.describe("Basic C/I at each downlink test point, dB"),
  downOffset: optional("MHz"),
  downTemperature: optional("K"),
  downCarrier: list.describe("dBW: one for all test points, or one for each"),
  network: z
    .enum(["examined", "other"])
    .default("examined")
    .describe("Whose the wanted carrier is"),
  submittedCN: optional("The C/N objective, dB"),
  agreedCI: optional("Replaces Table 2, dB"),
  relaxation: optional("From the mask, for case V, dB"),
});

export type B3Input = z.output<typeof b3Input>;

export interface Carrier {
  readonly type: CarrierType;
  readonly bandwidth: number;
}

export interface RadioLink {
  readonly name: "up" | "down";
  readonly offset: number;
  /** For each test point. None where only the wanted carrier has this link. */
  readonly basic: readonly number[];
  readonly temperature?: number;
  readonly carriers: readonly number[];
}

export interface B3Case {
  readonly wanted: Carrier;
  readonly interfering: Carrier & { readonly power?: number; readonly density?: number };
  readonly links: readonly RadioLink[];
  readonly network: "examined" | "other";
  readonly submitted?: number;
  readonly agreed?: number;
  readonly relaxation?: number;
}

const decibels = { least: -300, most: 300 };
const temperatures = { least: 1, most: 1_000_000 };
const bandwidths = { least: 0.000001, most: 100_000 };

function typeIn(input: B3Input, field: `${"wanted" | "interfering"}Emission`): CarrierType {
  const type = carrierTypeOf(input[field]);
  if (!type) throw new Refusal("invalid", "methods.notEmission", undefined, field);
  return type;
}

function carrierIn(input: B3Input, name: "wanted" | "interfering"): Carrier {
  const [type, bandwidth] = checkAll([
    () => typeIn(input, `${name}Emission`),
    () => {
      const figure = readFigure(input[`${name}Bandwidth`], `${name}Bandwidth`, bandwidths);
      if (figure === undefined) throw missing(`${name}Bandwidth`);
      return figure;
    },
  ]);
  return { type, bandwidth };
}

function pointsIn(input: B3Input, field: `${RadioLink["name"]}${"CI" | "Carrier"}`): number[] {
  const figures = readFigures(input[field], field, decibels);
  if (figures.length <= mostPoints) return figures;
  const values = { origin: "array", limit: mostPoints };
  throw new Refusal("too-large", "refusals.input.tooBig", values, field);
}

function linkIn(input: B3Input, name: RadioLink["name"]): RadioLink {
  const offsets = { least: -bandwidths.most, most: bandwidths.most };
  const [basic, carriers, temperature, offset] = checkAll([
    () => pointsIn(input, `${name}CI`),
    () => pointsIn(input, `${name}Carrier`),
    () => readFigure(input[`${name}Temperature`], `${name}Temperature`, temperatures),
    () => readFigure(input[`${name}Offset`], `${name}Offset`, offsets),
  ]);
  if (carriers.length > 1 && basic.length > 0 && carriers.length !== basic.length) {
    throw new Refusal("invalid", "methods.pointsDiffer", { count: basic.length }, `${name}Carrier`);
  }
  if (carriers.length > 0 && temperature === undefined) throw missing(`${name}Temperature`);
  if (carriers.length === 0 && temperature !== undefined) throw missing(`${name}Carrier`);
  return { name, offset: offset ?? 0, basic, temperature, carriers };
}

function powersIn(input: B3Input): Pick<B3Case["interfering"], "power" | "density"> {
  const [power, density] = checkAll([
    () => readFigure(input.interferingPower, "interferingPower", decibels),
    () => readFigure(input.interferingDensity, "interferingDensity", decibels),
  ]);
  if (power !== undefined && density !== undefined && density > power) {
    throw new Refusal("invalid", "methods.densityAbovePower", undefined, "interferingDensity");
  }
  return { power, density };
}

function linksIn(input: B3Input): RadioLink[] {
  const links = checkAll([() => linkIn(input, "up"), () => linkIn(input, "down")]);
  if (links.every(({ basic }) => basic.length === 0))
    throw new Refusal("invalid", "methods.noPoints", undefined, "downCI");
  return links.filter(({ basic, carriers }) => basic.length + carriers.length > 0);
}

export function readB3(input: B3Input): B3Case {
  const [wanted, carrier, powers, links, submitted, agreed, relaxation] = checkAll([
    () => carrierIn(input, "wanted"),
    () => carrierIn(input, "interfering"),
    () => powersIn(input),
    () => linksIn(input),
    () => readFigure(input.submittedCN, "submittedCN", decibels),
    () => readFigure(input.agreedCI, "agreedCI", decibels),
    () => readFigure(input.relaxation, "relaxation", { least: 0, most: 100 }),
  ]);
  const interfering = { ...carrier, ...powers };
  return { wanted, interfering, links, network: input.network, submitted, agreed, relaxation };
}
