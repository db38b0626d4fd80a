import { analyse, type Analysis } from "@/lib/drafting/analyse";
import { carryReasons } from "@/lib/drafting/carry-reasons";
import type { DraftContent } from "@/lib/drafting/content";
import type { Desk } from "@/lib/services/drafts/desk";

export interface Question extends Pick<Desk, "baseline" | "suppressions" | "content"> {
  /** The text in which the reasons have their addresses. */
  readonly reasonsOn: string;
}

export interface DraftAnalysis {
  readonly analysis: Analysis;
  readonly reasons: DraftContent["reasons"];
}

/** The content, with its reasons at the addresses that their provisions now have. */
export function settled({
  baseline,
  content,
  reasonsOn,
}: Omit<Question, "suppressions">): DraftContent {
  const { former = "" } = baseline;
  const { markdown } = content;
  const reasons = carryReasons(
    content.reasons,
    { former, markdown: reasonsOn },
    { former, markdown },
  );
  return { ...content, reasons };
}

export function answerQuestion(question: Question): DraftAnalysis {
  const content = settled(question);
  return {
    analysis: analyse(question.baseline, content, question.suppressions),
    reasons: content.reasons,
  };
}
