/** What the Board can decide on a proposal. */
export const outcomes = ["approved", "approved-with-changes", "deferred", "rejected"] as const;

export type Outcome = (typeof outcomes)[number];

export function approves(outcome: Outcome): boolean {
  return outcome === "approved" || outcome === "approved-with-changes";
}

export const boardMembers = 12;

/** A vote needs two thirds of the members, with no proxies. */
export const votesNeeded = 8;
