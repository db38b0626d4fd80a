import { checkAll, joinRefusals, Refusal } from "../../messages/refusal";
import { isDate } from "../../procedure/calendar";
import { missing } from "../fields";
import { type Network, rises } from "./modifications";

export const mostModifications = 6;
export const mostNetworks = 30;

export type TypedFields = Readonly<Partial<Record<string, string>>>;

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

function dateIn(fields: TypedFields, name: string, notBefore?: string): string | undefined {
  const date = fields[name];
  if (date === undefined) return undefined;
  if (!isDate(date) || date < "1900" || date > "2200")
    throw new Refusal("invalid", "refusals.input.format", { format: "date" }, name);
  if (notBefore && isDate(notBefore) && date < notBefore)
    throw new Refusal("invalid", "methods.tooEarly", { date: notBefore }, name);
  return date;
}

function networkIn(
  fields: TypedFields,
  number: number,
  modifications: readonly number[],
): Network[] {
  const [name, date] = [fields[`name${number}`]?.trim(), dateIn(fields, `date${number}`)];
  if (name && !date) throw missing(`date${number}`);
  if (!date) return [];
  const answers = checkAll(
    modifications.map((modification) => () => {
      const field = `rise${number}-${modification}`;
      const rise = rises.find((each) => each === fields[field]);
      // The answer matters only for a network between D1 and that D2.
      if (!rise && fields.d1 && date >= fields.d1 && date < (fields[`m${modification}`] ?? ""))
        throw missing(field);
      return rise ?? "no";
    }),
  );
  return [{ name: name || String(number), date, rises: answers }];
}

/** Fields: `d1`; `m1`… for each D2; for each network `name1`, `date1`, and `rise1-1`… by modification. */
export function readCoordination(fields: TypedFields): CoordinationCase {
  const modifications = upTo(mostModifications).filter((number) => fields[`m${number}`]);
  const receivedIn = (number: number, at: number): string =>
    dateIn(fields, `m${number}`, at === 0 ? fields.d1 : fields[`m${modifications[at - 1]}`]) ?? "";
  const [d1, received, networks, firstReceipt, inUse] = checkAll([
    () => dateIn(fields, "d1"),
    () => checkAll(modifications.map((number, at) => () => receivedIn(number, at))),
    () =>
      checkAll(
        upTo(mostNetworks).map((number) => () => networkIn(fields, number, modifications)),
      ).flat(),
    () => dateIn(fields, "firstReceipt"),
    () => dateIn(fields, "inUse", fields.firstReceipt),
  ]);
  const lacking = Object.entries({
    firstReceipt: inUse && !firstReceipt,
    d1: !d1 && (received.length + networks.length > 0 || !firstReceipt),
    m1: d1 && received.length === 0,
  }).flatMap(([field, lacks]) => (lacks ? missing(field).all : []));
  if (lacking.length > 0) throw joinRefusals(lacking);
  return { d1, received, networks, firstReceipt, inUse };
}
