import { readAdministrations } from "../../formats/administrations-csv";
import { joinRefusals, mostFaults, type RefusalData } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import type { Names } from "../../records/administration";
import { parseRow } from "../../records/json";
import { lock } from "../../store/lock";
import { decodeText } from "../../text/decode";
import { type Context, transact } from "../context";
import { symbolInput } from "./add";
import { namesInput } from "./rename";

/** Adds new administrations and renames known ones. One bad row changes nothing. */
export async function importAdministrations(context: Context, bytes: Uint8Array): Promise<number> {
  demand(context.actor, "manageAccounts");
  const rows = new Map<string, Names>();
  const faults: RefusalData[] = [];
  for (const { line, symbol: typed, names } of readAdministrations(decodeText(bytes))) {
    const symbol = symbolInput.safeParse(typed).data;
    if (!symbol || rows.has(symbol)) {
      faults.push({ kind: "invalid", key: "accounts.csvSymbol", values: { line, symbol: typed } });
    } else rows.set(symbol, names);
    if (!namesInput.safeParse(names).success) {
      faults.push({ kind: "invalid", key: "accounts.csvName", values: { line } });
    }
    if (faults.length >= mostFaults) break;
  }
  if (faults.length > 0) throw joinRefusals(faults);
  await transact(context, async ({ transaction, record }) => {
    await lock(transaction, "administrations");
    for (const [symbol, names] of rows) {
      const known = await transaction.administration.findUnique({ where: { symbol } });
      await transaction.administration.upsert({
        where: { symbol },
        create: { symbol, names },
        update: { names: { ...(known && parseRow(known).names), ...names } },
      });
    }
    record({ action: "administration.import", subject: [...rows.keys()].join(" ") });
  });
  return rows.size;
}
