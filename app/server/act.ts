import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { Refusal } from "@/lib/messages/refusal";
import type { Context } from "@/lib/services/context";
import { currentContext } from "./context";
import { currentWording, type Wording } from "./locale";

export interface Failure {
  readonly message: string;
  readonly kind: Refusal["kind"];
  /** The name of the field at fault. */
  readonly field?: string;
  /** What else is wrong with the same form. */
  readonly others?: readonly Failure[];
}

export function failureOf(refusal: Refusal, translate: Wording["translate"]): Failure {
  const [first, ...others] = refusal.all.map(({ kind, field, key, values }) => ({
    kind,
    field,
    message: translate(key, values),
  }));
  return { ...first, others };
}

export type ActionResult<Value = undefined> =
  | { readonly failure: Failure; readonly value?: undefined }
  | { readonly failure?: undefined; readonly value: Value };

type Step<Value> = (context: Context, wording: Wording) => Promise<Value>;

/** The body of a server action that answers with a value. A refusal comes back in words. */
export async function attempt<Value>(step: Step<Value>): Promise<ActionResult<Value>> {
  const wording = await currentWording();
  try {
    return { value: await step(await currentContext(), wording) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { failure: failureOf(error, wording.translate) };
  }
}

/** The body of a form's action. It goes to the path that the step gives, or refreshes the page. */
export async function act(step: Step<string | void>): Promise<ActionResult> {
  const { failure, value: path } = await attempt(step);
  if (failure) return { failure };
  if (path) redirect(path);
  refresh();
  return { value: undefined };
}
