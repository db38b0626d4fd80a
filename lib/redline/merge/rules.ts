/**
 * The first release stored no combined texts, so its Board documents are merged again whenever they
 * are read. The "first" rules are the ones that it had, and must never change.
 */
export type MergeRules = "first" | "current";
