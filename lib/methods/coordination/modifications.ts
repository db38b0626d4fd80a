export const rises = ["no", "yes", "unknown"] as const;

export type Rise = (typeof rises)[number];

export interface Network {
  readonly name: string;
  /** Its 2D date. */
  readonly date: string;
  /** For each modification: whether interference rises, against the state before it. */
  readonly rises: readonly Rise[];
}

/** The grounds on which a network is coordinated with, or is not, and the paragraph for each. */
export const grounds = {
  earlier: { coordinate: true, paragraph: "2.3 a)" },
  rises: { coordinate: true, paragraph: "2.3 b)" },
  unverified: { coordinate: true, paragraph: "2.3.3" },
  already: { coordinate: true, paragraph: "2.3 b)" },
  noRise: { coordinate: false, paragraph: "2.3 b)" },
  stillNoRise: { coordinate: false, paragraph: "2.3.2" },
  later: { coordinate: false, paragraph: "2.3 b)" },
} as const;

export type Ground = keyof typeof grounds;

export interface Modification {
  readonly received: string;
  /** One for each network. */
  readonly grounds: readonly Ground[];
  /** The 2D date of the modified assignments. */
  readonly date: string;
  readonly paragraph: "2.3.1" | "2.3.3";
  readonly moved: boolean;
}

function groundFor(
  { date }: Network,
  rise: Rise,
  d1: string,
  received: string,
  before?: Ground,
): Ground {
  if (date < d1) return "earlier";
  if (date >= received) return "later";
  if (rise !== "no") return rise === "yes" ? "rises" : "unverified";
  if (!before || before === "later") return "noRise";
  return grounds[before].coordinate ? "already" : "stillNoRise";
}

/** Rule 9.27, § 2.3 to 2.3.3, for each modification in turn. A network dated D1 itself counts as later. */
export function coordinate(
  d1: string,
  received: readonly string[],
  networks: readonly Network[],
): Modification[] {
  const modifications: Modification[] = [];
  for (const [index, d2] of received.entries()) {
    const previous = modifications.at(-1);
    const found = networks.map((network, place) =>
      groundFor(network, network.rises[index], d1, d2, previous?.grounds[place]),
    );
    const moved = found.includes("rises") || found.includes("unverified");
    const paragraph = moved && !found.includes("rises") ? "2.3.3" : "2.3.1";
    modifications.push({
      received: d2,
      grounds: found,
      date: moved ? d2 : (previous?.date ?? d1),
      paragraph,
      moved,
    });
  }
  return modifications;
}

/** § 1.1: the last day for bringing into use. Seven years from 29 February end on the 28th. */
export function sevenYearLimit(firstReceipt: string): string {
  const year = String(Number(firstReceipt.slice(0, 4)) + 7).padStart(4, "0");
  return `${year}${firstReceipt.slice(4).replace("-02-29", "-02-28")}`;
}
