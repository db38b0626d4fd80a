import type { MessageKey } from "./catalogue";
import { en } from "./en";
import { createTranslator, type Note, type Translate, type Values } from "./translator";

/** The editor takes this module to the browser, so it loads one catalogue and not six. */
const inEnglish = createTranslator("en", en);

export type RefusalKind =
  "invalid" | "too-large" | "signed-out" | "forbidden" | "not-found" | "conflict" | "unavailable";

/** A refusal as plain data, which can cross a thread. */
export interface RefusalData extends Note {
  readonly kind: RefusalKind;
  readonly field?: string;
}

/** An expected failure whose cause the user is told. Any other error is a fault of ours. */
export class Refusal extends Error implements RefusalData {
  override readonly name = "Refusal";

  constructor(
    readonly kind: RefusalKind,
    readonly key: MessageKey,
    readonly values?: Values,
    /** The input at fault, as a path such as `comments.0.provision`. */
    readonly field?: string,
    /** What else is wrong with the same input. */
    readonly others: readonly RefusalData[] = [],
  ) {
    super(inEnglish(key, values));
  }

  /** This fault, then the others. */
  get all(): RefusalData[] {
    const { kind, key, values, field } = this;
    return [{ kind, key, values, field }, ...this.others];
  }
}

/** More would help nobody, and a large input could have millions. */
export const mostFaults = 100;

/** One refusal for all of these, led by the first. A field keeps only its first fault. */
export function joinRefusals(faults: readonly RefusalData[]): Refusal {
  const [{ kind, key, values, field }, ...others] = faults
    .filter(({ field }, at) => !field || faults.findIndex((each) => each.field === field) === at)
    .slice(0, mostFaults);
  return new Refusal(kind, key, values, field, others);
}

/** A fault that names no field, such as a lack of permission, ends the checking. */
function addFaults(faults: RefusalData[], error: unknown): void {
  if (!(error instanceof Refusal)) throw error;
  faults.push(...error.all);
  if (faults.length >= mostFaults || faults.some(({ field }) => !field)) throw joinRefusals(faults);
}

type Checks = readonly (() => unknown)[] | [];

type Results<Given extends Checks> = {
  -readonly [At in keyof Given]: Given[At] extends () => infer Result ? Awaited<Result> : never;
};

/** Runs every check although some refuse a field. Gives their results, or refuses with all the faults. */
export function checkAll<Given extends Checks>(checks: Given): Results<Given> {
  const faults: RefusalData[] = [];
  const results = checks.map((check) => {
    try {
      return check();
    } catch (error) {
      return addFaults(faults, error);
    }
  });
  if (faults.length > 0) throw joinRefusals(faults);
  return results as Results<Given>;
}

/** `checkAll` for checks that wait, each of which ends before the next begins. */
export async function checkInTurn<Given extends Checks>(checks: Given): Promise<Results<Given>> {
  const faults: RefusalData[] = [];
  const results: unknown[] = [];
  for (const check of checks) {
    try {
      results.push(await check());
    } catch (error) {
      addFaults(faults, error);
    }
  }
  if (faults.length > 0) throw joinRefusals(faults);
  return results as Results<Given>;
}

/** For a reader who has no form before them: a message that would suit any field names its own. */
export function describeFault({ key, values, field }: RefusalData, translate: Translate): string {
  const cause = translate(key, values);
  return field && key.startsWith("refusals.input.") ? `${field}: ${cause}` : cause;
}
