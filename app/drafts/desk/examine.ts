import { type Analysis, analyse } from "@/lib/services/checks/analyse";
import { carryReasons } from "@/lib/services/drafts/content/carry-reasons";
import type { Content } from "@/lib/services/drafts/content/content";
import type { Desk } from "@/lib/services/drafts/desk";

export interface Question extends Pick<Desk, "footing" | "suppressions" | "content"> {
  /** The text in which the reasons have their addresses. */
  readonly reasonsOn: string;
}

export interface Examined {
  readonly analysis: Analysis;
  readonly reasons: Content["reasons"];
}

/** The content, with its reasons at the addresses that their provisions now have. */
export function settled({ footing, content, reasonsOn }: Omit<Question, "suppressions">): Content {
  const { former = "" } = footing;
  const { markdown } = content;
  const reasons = carryReasons(
    content.reasons,
    { former, markdown: reasonsOn },
    { former, markdown },
  );
  return { ...content, reasons };
}

export function examine(question: Question): Examined {
  const content = settled(question);
  return {
    analysis: analyse(question.footing, content, question.suppressions),
    reasons: content.reasons,
  };
}
