import type { ReactNode } from "react";

export interface RuleInCircular {
  readonly circular: string;
  readonly rule: string;
}

/** Tells an action which Rule of which circular a form is about. */
export function RuleFields({ circular, rule }: RuleInCircular): ReactNode {
  return (
    <>
      <input type="hidden" name="circular" value={circular} />
      <input type="hidden" name="rule" value={rule} />
    </>
  );
}
