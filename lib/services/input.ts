import { z } from "zod";
import { checkInTurn, joinRefusals, mostFaults, Refusal } from "../messages/refusal";
import { isDate } from "../procedure/calendar";
import { languages } from "../text/language";

/** PostgreSQL cannot store NUL or half a surrogate pair, and dropping them would alter the text. */
export function textInput(longest: number): z.ZodString {
  return z
    .string()
    .max(longest)
    .refine((text) => !/[\0\p{Surrogate}]/u.test(text), { params: { problem: "characters" } })
    .overwrite((text) => text.replace(/\r\n?/g, "\n"));
}

export function requiredText(longest: number): z.ZodString {
  return textInput(longest).trim().min(1);
}

export const dateInput = z
  .string()
  .refine(isDate, { params: { problem: "date" } })
  .meta({ format: "date" });

export const instantInput = z.iso.datetime({ offset: true });

export const languageInput = z.enum(languages);

function refusalFor(issue: z.core.$ZodIssue): Refusal {
  const field = issue.path.join(".");
  const refuse = (key: Refusal["key"], values?: Refusal["values"]): Refusal =>
    new Refusal("invalid", key, values, field || undefined);
  if (issue.input === undefined || issue.input === "") return refuse("refusals.input.missing");
  switch (issue.code) {
    case "too_big":
      return new Refusal(
        "too-large",
        "refusals.input.tooBig",
        { origin: issue.origin, limit: Number(issue.maximum) },
        field,
      );
    case "too_small":
      return issue.origin === "number"
        ? refuse("refusals.input.tooSmall", { limit: Number(issue.minimum) })
        : refuse("refusals.input.missing");
    case "invalid_value":
      return refuse("refusals.input.choice", { choices: issue.values.join(", ") });
    case "invalid_format":
      return refuse("refusals.input.format", { format: issue.format });
    case "invalid_type":
      return refuse("refusals.input.type", { expected: issue.expected });
    case "unrecognized_keys":
      return refuse("refusals.input.unknown", { names: issue.keys.join(", ") });
    case "custom":
      return refuse("refusals.input.format", { format: String(issue.params?.problem) });
    default:
      return refuse("refusals.input.format", { format: "other" });
  }
}

/** Checks what a caller sent, and refuses with every field at fault. */
export function checkInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  throw joinRefusals(
    result.error.issues.slice(0, mostFaults).flatMap((issue) => refusalFor(issue).all),
  );
}

/**
 * `checkInput` for a use case that has checks of its own, so that their faults are told with the
 * schema's. `use` runs on faulty input too, where reading a faulty field throws that field's
 * refusal. The whole is then always refused, so `use` may write only in a transaction round this call.
 */
export async function withInput<Schema extends z.ZodObject, Result>(
  schema: Schema,
  input: unknown,
  use: (given: z.output<Schema>) => Result | Promise<Result>,
): Promise<Result> {
  let given = {} as z.output<Schema>;
  for (const [name, field] of Object.entries(schema.shape)) {
    const get = (): unknown => checkInput(z.object({ [name]: field }), input)[name];
    Object.defineProperty(given, name, { get, enumerable: true });
  }
  const [, result] = await checkInTurn([
    () => (given = checkInput(schema, input)),
    () => use(given),
  ]);
  return result;
}

export const ruleQuery = z.object({ on: dateInput.optional(), lang: languageInput.optional() });

export const ruleTextQuery = ruleQuery.extend({ version: z.coerce.number().int().optional() });
