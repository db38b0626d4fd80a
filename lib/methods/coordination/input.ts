import { Refusal } from "../../messages/refusal";
import { isDate } from "../../procedure/calendar";
import { missing } from "../fields";
import { type Network, rises } from "./modifications";

export const mostModifications = 6;
export const mostNetworks = 30;

export type Fields = Readonly<Partial<Record<string, string>>>;

export interface CoordinationCase {
  readonly d1?: string;
  readonly received: readonly string[];
  readonly networks: readonly Network[];
  readonly firstReceipt?: string;
  readonly inUse?: string;
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

function dateIn(fields: Fields, name: string, notBefore?: string): string | undefined {
  const date = fields[name];
  if (date === undefined) return undefined;
  if (!isDate(date) || date < "1900" || date > "2200")
    throw new Refusal("invalid", "refusals.input.format", { format: "date" }, name);
  if (notBefore && date < notBefore)
    throw new Refusal("invalid", "methods.tooEarly", { date: notBefore }, name);
  return date;
}

/** Fields: `d1`; `m1`… for each D2; for each network `name1`, `date1`, and `rise1-1`… by modification. */
export function readCoordination(fields: Fields): CoordinationCase {
  const d1 = dateIn(fields, "d1");
  const modifications = upTo(mostModifications).filter((number) => fields[`m${number}`]);
  const received: string[] = [];
  for (const number of modifications)
    received.push(dateIn(fields, `m${number}`, received.at(-1) ?? d1) ?? "");

  const networks = upTo(mostNetworks).flatMap((number): Network[] => {
    const [name, date] = [fields[`name${number}`]?.trim(), dateIn(fields, `date${number}`)];
    if (name && !date) throw missing(`date${number}`);
    if (!date) return [];
    const answers = modifications.map((modification) => {
      const field = `rise${number}-${modification}`;
      const rise = rises.find((each) => each === fields[field]);
      // The answer matters only for a network between D1 and that D2.
      if (!rise && d1 && date >= d1 && date < (fields[`m${modification}`] ?? ""))
        throw missing(field);
      return rise ?? "no";
    });
    return [{ name: name || String(number), date, rises: answers }];
  });

  const firstReceipt = dateIn(fields, "firstReceipt");
  const inUse = dateIn(fields, "inUse", firstReceipt);
  if (inUse && !firstReceipt) throw missing("firstReceipt");
  if (!d1 && (received.length + networks.length > 0 || !firstReceipt)) throw missing("d1");
  if (d1 && received.length === 0) throw missing("m1");
  return { d1, received, networks, firstReceipt, inUse };
}
