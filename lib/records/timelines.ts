import { loadBook, type RuleTimeline } from "./book";
import type { Context } from "./context";

/** One for each Rule, in the book's order. */
export async function timelines(context: Context): Promise<readonly RuleTimeline[]> {
  return (await loadBook(context)).timelines;
}
