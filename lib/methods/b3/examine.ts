import { Refusal } from "../../messages/refusal";
import { type CarrierType, caseOf, factorOf } from "./carriers";
import {
  additionalMargin,
  adjustment,
  type Criterion,
  criterionOf,
  equivalentBandwidth,
  noisePower,
  overlapOf,
  total,
} from "./formulas";
import type { B3Case, RadioLink } from "./input";

export interface LinkResult {
  readonly name: RadioLink["name"];
  readonly overlap: number;
  readonly adjustment?: number;
  /** For each test point. None where there is no interference on this link. */
  readonly adjusted: readonly number[];
  readonly noise?: number;
  readonly carrierToNoise: readonly number[];
}

export interface PointResult {
  readonly carrierToInterference: number;
  readonly calculatedCarrierToNoise?: number;
  /** The one that the criterion uses, where it uses any. */
  readonly carrierToNoise?: number;
  readonly source?: "submitted" | "calculated";
  readonly required: number;
  readonly margin: number;
}

interface Classified {
  readonly wanted: CarrierType;
  readonly interfering: CarrierType;
  readonly case: string;
}

export interface Examined extends Classified {
  readonly finding: "favourable" | "unfavourable";
  readonly factor: 1 | 2 | "mask";
  readonly links: readonly LinkResult[];
  readonly criterion: Criterion & { readonly agreed: boolean };
  readonly additionalMargin: number;
  readonly points: readonly PointResult[];
  /** The index of the point with the least margin. */
  readonly worst: number;
  readonly margin: number;
}

export type B3Result = Examined | (Classified & { readonly finding: "no-overlap" });

function equivalentOf({ interfering: { power, density } }: B3Case): number {
  if (power !== undefined && density !== undefined) return equivalentBandwidth(power, density);
  throw new Refusal(
    "invalid",
    "methods.densityNeeded",
    undefined,
    power === undefined ? "interferingPower" : "interferingDensity",
  );
}

function relaxationOf({ relaxation }: B3Case): number {
  if (relaxation === undefined)
    throw new Refusal("invalid", "methods.relaxationNeeded", undefined, "relaxation");
  return relaxation;
}

function overlapOn({ wanted, interfering }: B3Case, link: RadioLink): number {
  return link.basic.length > 0
    ? overlapOf(wanted.bandwidth, interfering.bandwidth, link.offset)
    : 0;
}

function examineLink(given: B3Case, link: RadioLink, overall: string): LinkResult {
  const { wanted, interfering } = given;
  const overlap = overlapOn(given, link);
  const noise =
    link.temperature === undefined ? undefined : noisePower(link.temperature, wanted.bandwidth);
  const result = {
    name: link.name,
    overlap,
    noise,
    carrierToNoise: link.carriers.map((carrier) => carrier - (noise ?? 0)),
  };
  if (overlap === 0) return { ...result, adjusted: [] };
  const factor = factorOf(caseOf(wanted.type, interfering.type, link.offset === 0));
  // In case V the mask relaxes K. Where the other link is in case X, it can only be credited to this one.
  const masked = (): number => (overall === "V" ? 0 : -relaxationOf(given));
  const value =
    factor === "mask"
      ? masked()
      : adjustment(overlap, factor === 1 ? interfering.bandwidth : equivalentOf(given));
  return { ...result, adjustment: value, adjusted: link.basic.map((basic) => basic - value) };
}

/** § 3, third paragraph. */
function chooseCarrierToNoise(
  given: B3Case,
  calculated?: number,
): Required<Pick<PointResult, "carrierToNoise" | "source">> {
  const { network, submitted, links } = given;
  if (network === "examined") {
    if (submitted === undefined)
      throw new Refusal("invalid", "methods.objectiveNeeded", undefined, "submittedCN");
    return { carrierToNoise: submitted, source: "submitted" };
  }
  if (calculated === undefined) {
    const lacking = links.find(({ carriers }) => carriers.length === 0);
    throw new Refusal("invalid", "methods.noiseNeeded", undefined, `${lacking?.name}Temperature`);
  }
  return submitted !== undefined && submitted < calculated
    ? { carrierToNoise: submitted, source: "submitted" }
    : { carrierToNoise: calculated, source: "calculated" };
}

/** At one test point of the last link, with the worst point of the uplink before it (Attachment 1, § 2 and 3). */
function totalAt(
  links: readonly LinkResult[],
  ratio: "adjusted" | "carrierToNoise",
  point: number,
): number {
  const atPoint = (link: LinkResult): number => link[ratio][link[ratio].length > 1 ? point : 0];
  const having = links.filter((link) => link[ratio].length > 0);
  return total(
    having.map((link) => (link === links.at(-1) ? atPoint(link) : Math.min(...link[ratio]))),
  );
}

/** Section B3 as CCRR/25 proposes it, from the basic C/I at each test point to the finding. */
export function examine(given: B3Case): B3Result {
  const { wanted, interfering, agreed } = given;
  const coFrequency = given.links.some((link) => link.offset === 0 && link.basic.length > 0);
  const classified = {
    wanted: wanted.type,
    interfering: interfering.type,
    case: caseOf(wanted.type, interfering.type, coFrequency),
  };
  if (given.links.every((link) => overlapOn(given, link) === 0))
    return { ...classified, finding: "no-overlap" };

  const links = given.links.map((link) => examineLink(given, link, classified.case));
  const factor = factorOf(classified.case);
  const tabled = (): Criterion => {
    const { value, relative } = criterionOf(wanted.type, interfering.type, wanted.bandwidth, () =>
      equivalentOf(given),
    );
    return { relative, value: factor === "mask" ? value - relaxationOf(given) : value };
  };
  const criterion =
    agreed === undefined
      ? { ...tabled(), agreed: false }
      : { value: agreed, relative: false, agreed: true };
  const added = criterion.agreed ? 0 : additionalMargin(wanted.type);

  const last = links[links.length - 1];
  const points = Array.from(
    { length: Math.max(last.adjusted.length, last.carrierToNoise.length, 1) },
    (_, point): PointResult => {
      const carrierToInterference = totalAt(links, "adjusted", point);
      const known = links.every(({ carrierToNoise }) => carrierToNoise.length > 0);
      const calculatedCarrierToNoise = known ? totalAt(links, "carrierToNoise", point) : undefined;
      const chosen = criterion.relative
        ? chooseCarrierToNoise(given, calculatedCarrierToNoise)
        : undefined;
      const required = criterion.value + (chosen?.carrierToNoise ?? 0);
      return {
        carrierToInterference,
        calculatedCarrierToNoise,
        ...chosen,
        required,
        margin: carrierToInterference - required + added,
      };
    },
  );
  const margin = Math.min(...points.map((point) => point.margin));
  const worst = points.findIndex((point) => point.margin === margin);
  // A margin of exactly zero must not fail by a rounding error.
  const finding = margin > -1e-9 ? "favourable" : "unfavourable";
  return {
    ...classified,
    finding,
    factor,
    links,
    criterion,
    additionalMargin: added,
    points,
    worst,
    margin,
  };
}

export interface CurvePoint {
  readonly offset: number;
  readonly margin: number;
}

const curveSteps = 120;

/** The margin as both links take each offset at which the carriers overlap. Empty where that needs case V's mask. */
export function marginCurve(given: B3Case): CurvePoint[] {
  if (given.wanted.type === "television" && given.interfering.type === "television") return [];
  const reach = (given.wanted.bandwidth + given.interfering.bandwidth) / 2;
  return Array.from(
    { length: curveSteps - 1 },
    (_, step) => reach * ((2 * (step + 1)) / curveSteps - 1),
  ).flatMap((offset) => {
    const result = examine({ ...given, links: given.links.map((link) => ({ ...link, offset })) });
    return result.finding === "no-overlap" ? [] : { offset, margin: result.margin };
  });
}
