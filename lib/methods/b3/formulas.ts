import type { CarrierType } from "./carriers";

/** Bandwidths and offsets are in MHz, and powers and ratios in dB, throughout. */

const log = Math.log10;

/** Attachment 1, § 3. */
export function noisePower(temperature: number, bandwidth: number): number {
  return -228.6 + 10 * (log(temperature) + 6 + log(bandwidth));
}

/** Attachment 1, § 2 and 3: the ratio over the uplink and the downlink together. */
export function total(ratios: readonly number[]): number {
  return -10 * log(ratios.reduce((sum, ratio) => sum + 10 ** (-ratio / 10), 0));
}

/** Edges that meet exactly leave a rounding error, which is no overlap. */
const leastOverlap = 1e-9;

export function overlapOf(wanted: number, interfering: number, offset: number): number {
  const overlap = Math.min(wanted, interfering, (wanted + interfering) / 2 - Math.abs(offset));
  return overlap > leastOverlap ? overlap : 0;
}

/** § 3.2: total power over maximum density, which is in dB(W/Hz). */
export function equivalentBandwidth(power: number, density: number): number {
  return 10 ** ((power - density) / 10) / 1e6;
}

/**
 * Attachment 1, § 2.1: the share of the interfering power that falls in the wanted band. It is spread
 * over the occupied bandwidth for factor 1, and over the equivalent one for factor 2.
 */
export function adjustment(overlap: number, spreadOver: number): number {
  return 10 * log(Math.min(overlap / spreadOver, 1));
}

/** The values that Table 2 uses in all cases. */
const deviation = 4;
const interferencePercent = 20;

/** The required C/I is `value`, plus C/N where `relative`. */
export interface Criterion {
  readonly value: number;
  readonly relative: boolean;
}

/** The new Table 2. `equivalent` is asked for only where the table needs it. */
export function criterionOf(
  wanted: CarrierType,
  interfering: CarrierType,
  bandwidth: number,
  equivalent: () => number,
): Criterion {
  const sweeps = interfering === "television" || interfering === "other";
  const [delta, share] = [log(bandwidth / deviation), log(interferencePercent / 10)];
  if (wanted === "television") return { value: 14, relative: true };
  if (wanted === "digital") {
    const isNarrow = sweeps && bandwidth <= equivalent() * (1 + leastOverlap);
    return { value: isNarrow ? 9.4 + 3.5 * delta - 6 * share : 12.2, relative: true };
  }
  if (sweeps) return { value: 13.5 + 2 * delta - 3 * share, relative: false };
  return { value: wanted === "analogue" ? 12.2 : 14, relative: true };
}

/** § 3, last paragraph: C/N is defined on total noise, and administrations supply internal noise. */
export function additionalMargin(wanted: CarrierType): number {
  return wanted === "television" ? 0.46 : 1.87;
}
