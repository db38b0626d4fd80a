import { Refusal } from "../../messages/refusal";
import type { LoadedCircular } from "../../records/circular";
import { isSettled } from "../../records/decision";

export function checkPublished({ publishedAt, number }: LoadedCircular): void {
  if (!publishedAt) throw new Refusal("conflict", "circulars.notPublished", { circular: number });
}

export function hasDecision({ revisions, formerRevisions }: LoadedCircular): boolean {
  return [...revisions, ...formerRevisions].some(({ decisions }) => decisions.length > 0);
}

/** Whether a corrigendum may correct or withdraw this Rule, or add it if the circular lacks it. */
export function checkCorrectable(circular: LoadedCircular, rule: string): void {
  const revision = circular.revisions.find((each) => each.rule === rule);
  if (revision && isSettled(revision))
    throw new Refusal("conflict", "circulars.ruleDecided", { rule });
  if (!revision && hasDecision(circular)) {
    throw new Refusal("conflict", "circulars.tooLateToAdd", { circular: circular.number });
  }
}
