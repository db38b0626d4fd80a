import { Refusal } from "@/lib/messages/refusal";

/** The choice of a date that the draft does not offer. */
export const anotherDate = "another";

/** The one date that the form's two fields give. Neither overrides the other. */
export function chosenDate(choice?: string, typed?: string): string | undefined {
  if (choice === anotherDate && !typed) {
    throw new Refusal("invalid", "refusals.input.missing", undefined, "effectiveDate");
  }
  if (!choice || choice === anotherDate) return typed;
  if (typed && typed !== choice) {
    throw new Refusal(
      "invalid",
      "adoption.twoDates",
      { dates: `${choice}, ${typed}` },
      "effectiveDate",
    );
  }
  return choice;
}
