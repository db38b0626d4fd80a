/** What the Bureau can answer to a comment. */
export const verdicts = ["accepted", "in-part", "not-accepted", "noted"] as const;

export type Verdict = (typeof verdicts)[number];
