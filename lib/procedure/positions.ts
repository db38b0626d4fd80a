/** What an administration's comment can say of a proposal. */
export const positions = ["support", "oppose", "amend", "question"] as const;

export type Position = (typeof positions)[number];

/** The types of comment that standards bodies tell apart. */
export const commentKinds = ["general", "technical", "editorial"] as const;

export type CommentKind = (typeof commentKinds)[number];

/** What the Bureau can answer to a comment. */
export const verdicts = ["accepted", "in-part", "not-accepted", "noted"] as const;

export type Verdict = (typeof verdicts)[number];
