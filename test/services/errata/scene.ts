import { anyone, operator } from "@/lib/procedure/roles";
import { decide } from "@/lib/services/board/decide";
import { previewErratum, recordErratum } from "@/lib/services/errata/record";
import { verifyRecord } from "@/lib/services/record/verify";
import { ruleHistory } from "@/lib/services/rules/history";
import { readRule } from "@/lib/services/rules/read";
import type { Database } from "@/lib/store/database";
import { circulated, type Proposed } from "../../support/circulated";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";

export const rule = "9.27";
export const first =
  "1.1 A filing lapses after five years.\n\n1.2 The list is pubilc.\n\n1.3 The Bureau replies within a month.\n";
export const second = first.replace("five", "seven");
export const third = second.replace("a month", "a week");

/** Short ways to decide on one Rule, to correct the record, and to read it as the public does. */
export async function errataIn(database: Database) {
  const bureau = await actingAs(database, "bureau");
  const everyone = { database, actor: anyone };
  const reason = "The minutes say otherwise.";
  const propose = async (number: number, proposed: Omit<Proposed, "rule">) => {
    const id = await circulated(database, [{ rule, ...proposed }], { number, meeting: number });
    await closeComments(database, id);
    return id;
  };
  const record = (id: string, outcome: string, more: object = {}) =>
    decide(bureau, id, { rule, outcome, reasons: "As discussed.", ...more });
  return {
    bureau,
    everyone,
    propose,
    record,
    /** Circulates a text in CCRR/`number`, and approves it from a date. */
    async adopt(number: number, proposed: Omit<Proposed, "rule">, effectiveDate: string) {
      await record(await propose(number, proposed), "approved", { effectiveDate });
    },
    decision: (circular: number, more: object) => ({
      ...{ kind: "decision", circular: `CCRR-${circular}`, rule, reason },
      ...more,
    }),
    text: (more: object) => ({ kind: "text", rule, reason, ...more }),
    correct: (erratum: object) => recordErratum(bureau, erratum),
    preview: (erratum: object) => previewErratum(bureau, erratum),
    cautions: async (erratum: object) =>
      (await previewErratum(bureau, erratum)).cautions.map(({ key }) => key),
    on: async (on: string, lang = "en") => (await readRule(everyone, rule, { on, lang })).markdown,
    /** Each version's number and date, and what it did to provisions. */
    history: async () =>
      (await ruleHistory(everyone, rule)).map(({ number, appliesFrom, changes }) =>
        [number, appliesFrom, ...Object.values(changes)].join(" "),
      ),
    /** But for the deadlines that `propose` moved behind the record's back. */
    faults: async () =>
      (await verifyRecord({ database, actor: operator })).faults.filter(
        ({ values }) => !`${values?.row}`.startsWith("Circular "),
      ),
  };
}
