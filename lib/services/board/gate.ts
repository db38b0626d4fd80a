import type { Problem } from "../../drafting/problem";
import { mostFaults, Refusal, type RefusalData } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { languageNames } from "../../text/language";
import { textInput } from "../input";

export const warningsReasonInput = textInput(limits.commentCharacters)
  .trim()
  .optional()
  .describe("Why it goes ahead despite warnings on a final draft. Needed only if there are any");

/** A refusal that names each problem, with its place, after its own cause. */
function refusalWith({ kind, key, values, field }: RefusalData, problems: Problem[]): Refusal {
  const causes = problems
    .slice(0, mostFaults - 1)
    .map(({ key, values }) => ({ kind, key, values }));
  return new Refusal(kind, key, values, field, causes);
}

function listPlaces(problems: readonly Problem[]): string {
  const places = problems.map(({ rule, provision, language }) =>
    [rule, provision && `§ ${provision}`, language && `(${languageNames[language]})`]
      .filter(Boolean)
      .join(" "),
  );
  return [...new Set(places)].slice(0, 10).join("; ");
}

/** The gate on a text that is to become permanent. Errors block, and warnings need a `reason`. */
export function checkFitToAdopt(problems: readonly Problem[], reason?: string): void {
  const errors = problems.filter(({ severity }) => severity === "error");
  const blocking = errors.length > 0 ? errors : reason ? [] : [...problems];
  if (blocking.length === 0) return;
  const values = { count: blocking.length, places: listPlaces(blocking) };
  throw refusalWith(
    errors.length > 0
      ? { kind: "conflict", key: "adoption.hasErrors", values }
      : { kind: "invalid", key: "adoption.reasonNeeded", values, field: "reason" },
    blocking,
  );
}

/** For the audit entry of what passed the gate: the warnings, and the reason that was given for them. */
export function warningsOnRecord(problems: readonly Problem[], reason?: string): object {
  const warnings = problems.map(({ key, rule, provision, language }) => ({
    key,
    rule,
    provision,
    language,
  }));
  return warnings.length > 0 ? { warnings, reason } : {};
}
