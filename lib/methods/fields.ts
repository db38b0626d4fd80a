import { z } from "zod";
import { Refusal } from "../messages/refusal";
import { withLatinDigits } from "../text/language";

/** A figure as people type it: `12,2`, `−131.28`. */
export const figure = z.union([z.number(), z.string()]);

export type Typed = z.output<typeof figure>;

export interface Range {
  readonly least: number;
  readonly most: number;
}

export function missing(field: string): Refusal {
  return new Refusal("invalid", "refusals.input.missing", undefined, field);
}

export function readFigure(
  typed: Typed | undefined,
  field: string,
  { least, most }: Range,
): number | undefined {
  const text = withLatinDigits(String(typed ?? ""))
    .normalize("NFKC")
    .trim()
    .replace(/^[−–]/, "-")
    .replace(/[,٫]/, ".");
  if (text === "") return undefined;
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) {
    throw new Refusal("invalid", "methods.notFigure", { typed: String(typed).slice(0, 40) }, field);
  }
  const value = Number(text);
  if (value < least || value > most)
    throw new Refusal("invalid", "methods.outOfRange", { least, most }, field);
  return value;
}

/** A comma may be a decimal sign, so the figures of a list are parted by semicolons or spaces. */
export function readFigures(
  typed: Typed | readonly Typed[] | undefined,
  field: string,
  range: Range,
): number[] {
  const each = typeof typed === "object" ? typed : String(typed ?? "").split(/,?[;\s]+/);
  return each.flatMap((one) => readFigure(one, field, range) ?? []);
}
