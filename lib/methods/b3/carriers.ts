export const carrierTypes = ["digital", "television", "analogue", "other"] as const;

export type CarrierType = (typeof carrierTypes)[number];

/** The three basic symbols of RR Appendix 1, with or without the bandwidth before and the details after. */
const designation = /^(?:[\dHKMG]{4})?([NAHRJBCFGDPKLMQVWX])[0-3789X]([NABCDEFWX])[A-Z-]{0,2}$/;

/** § 3.1. Undefined for what is no class of emission. */
export function carrierTypeOf(emission: string): CarrierType | undefined {
  const [, modulation, information] =
    designation.exec(emission.replace(/\s/g, "").toUpperCase()) ?? [];
  if (!modulation) return undefined;
  if (modulation === "G") return "digital";
  if (modulation !== "F") return "other";
  return information === "F" || information === "W" ? "television" : "analogue";
}

/** Table 1: a row for each interfering carrier, with its cases in the order of `carrierTypes`. */
const cases: Record<CarrierType, readonly string[]> = {
  digital: ["I", "II", "III", "XI"],
  television: ["IV", "X", "VI", "XII"],
  analogue: ["VII", "VIII", "IX", "XIII"],
  other: ["XIV", "XV", "XVI", "XVII"],
};

export function caseOf(
  wanted: CarrierType,
  interfering: CarrierType,
  coFrequency: boolean,
): string {
  const found = cases[interfering][carrierTypes.indexOf(wanted)];
  return found === "X" && !coFrequency ? "V" : found;
}

/** § 3.5 lists case XI under factor 2, and Table 1 under factor 1. The table is followed. */
export function factorOf(interferenceCase: string): 1 | 2 | "mask" {
  if (interferenceCase === "V") return "mask";
  return ["I", "II", "III", "X", "XI"].includes(interferenceCase) ? 1 : 2;
}
