/**
 * By the "first" rules, edits conflict only where they overlap. The first release stored no combined
 * texts, so its Board documents are merged again whenever they are read: those rules must never change.
 */
export type MergeRules = "first" | "current";
