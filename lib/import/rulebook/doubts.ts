import { compareInBook, isTitleId } from "../../text/book-place";
import { excerpt, plainText } from "../../text/plain";
import { readRuleId } from "../rule-ids";
import type { Doubt } from "./piece";
import type { BookStretch } from "./stretches";

/** Two Rules never share an id. An agreement may number each of its Articles afresh. */
export function withDistinctIds(stretches: readonly BookStretch[]): BookStretch[] {
  const seen = new Map<string, { count: number; article?: string }>();
  return stretches.map((stretch) => {
    const { chapter, article, doubts } = stretch;
    const first = seen.get(stretch.id);
    const isAfresh = first && article && first.article !== article;
    const id = isAfresh ? stretch.id.replace(`${chapter}-`, `$&Art${article}-`) : stretch.id;
    const count = (seen.get(id)?.count ?? 0) + 1;
    seen.set(id, { count, article });
    if (!id || count === 1) return { ...stretch, id };
    const values = { id: `${id} (${count})` };
    const doubt: Doubt = { level: "question", key: "word.warning.repeated", values };
    return { ...stretch, ...values, doubts: [doubt, ...doubts] };
  });
}

/** A paragraph that opens with a later number of the Article, as if its box had been lost. */
function numberInside({ id, chapter, body }: BookStretch, next: BookStretch | undefined): Doubt[] {
  const article = /^AR(\d+)$/.exec(chapter)?.[1];
  // The first Articles have the numbers that a Rule's own provisions have.
  if (!(Number(article) > 4) || isTitleId(id)) return [];
  const found = body.find(({ block }) => {
    const cited = block.type === "table" ? undefined : readRuleId(plainText(block));
    if (!cited?.id.startsWith(`${article}.`) || cited.certain) return false;
    const isBefore = next?.chapter !== chapter || compareInBook(cited.id, next.id) < 0;
    return isBefore && compareInBook(id, cited.id) < 0;
  });
  if (!found) return [];
  const values = { text: excerpt(plainText(found.block)) };
  return [{ level: "check", key: "outline.doubt.inside", values }];
}

function outOfOrder(
  { id, chapter, article }: BookStretch,
  previous: BookStretch | undefined,
): Doubt[] {
  if (previous?.chapter !== chapter || previous.article !== article) return [];
  const hasPlace = (each: string): boolean => !isTitleId(each) && !each.includes("Table");
  if (!hasPlace(id) || !hasPlace(previous.id) || compareInBook(previous.id, id) < 0) return [];
  return [{ level: "check", key: "outline.doubt.order", values: { id, previous: previous.id } }];
}

/** Adds the doubts that only a Rule's neighbours show. */
export function withDoubts(stretches: readonly BookStretch[]): BookStretch[] {
  const rules = stretches.filter(({ id }) => id);
  let at = -1;
  return stretches.map((stretch) => {
    if (!stretch.id) return stretch;
    at++;
    const doubts = [
      ...stretch.doubts,
      ...outOfOrder(stretch, rules[at - 1]),
      ...numberInside(stretch, rules.at(at + 1)),
    ];
    if (stretch.body.length === 0) doubts.push({ level: "question", key: "outline.doubt.empty" });
    return { ...stretch, doubts };
  });
}
