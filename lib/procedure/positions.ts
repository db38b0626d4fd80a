/** What an administration's comment can say of a proposal. */
export const positions = ["support", "oppose", "amend", "question"] as const;

export type Position = (typeof positions)[number];
