import { Refusal } from "../../messages/refusal";
import { deepestNesting } from "../../text/markdown/limits";
import { placed } from "../../text/markdown/normalize";
import type { Block, CellShape, Change, Container, Inline, Level, Table } from "../../text/tree";
import type { Marker } from "../redline";
import { z } from "zod/mini";

interface CellFacts {
  readonly row: number;
  readonly cell: number;
  readonly formerShape?: CellShape;
  readonly blocks?: readonly Facts[];
}

/** What both laws need and marks cannot show. A comment before the block holds it, as JSON. */
export interface Facts {
  /** Where an imported circular declared another marker than the changes amount to. */
  marker?: Marker;
  /** Here and below, `null` denies what the marks suggest. */
  change?: Change | null;
  within?: readonly Container[];
  formerWithin?: readonly Container[] | null;
  formerLevel?: Level | 0;
  /** One for each footnote call. */
  formerNames?: readonly (string | null)[];
  /** The containers after each paragraph break. */
  breaks?: readonly (readonly Container[] | null)[];
  cells?: readonly CellFacts[];
}

const opens = z.boolean();
const containers = z
  .array(
    z.union([
      z.object({
        type: z.literal("item"),
        bullet: z.string().check(z.regex(/^(?:-|\d{1,9}[.)])$/)),
        opens,
      }),
      z.object({ type: z.literal("quote"), opens }),
      z.object({ type: z.literal("footnote"), name: z.string(), opens }),
    ]),
  )
  .check(z.maxLength(deepestNesting));
const span = z.optional(z.int().check(z.gte(1), z.lte(1000)));
const shape = z.object({
  header: z.optional(z.boolean()),
  align: z.optional(z.enum(["left", "center", "right"])),
  columnSpan: span,
  rowSpan: span,
});
export const markerSchema = z.enum(["ADD", "ADD*", "MOD", "(MOD)", "SUP", "SUP*", "NOC"]);
const factsSchema: z.ZodMiniType<Facts> = z.partial(
  z.strictObject({
    marker: markerSchema,
    change: z.nullable(
      z.object({ kind: z.enum(["insert", "delete"]), move: z.optional(z.string()) }),
    ),
    within: containers,
    formerWithin: z.nullable(containers),
    formerLevel: z.literal([0, 1, 2, 3, 4, 5, 6]),
    formerNames: z.array(z.nullable(z.string())),
    breaks: z.array(z.nullable(containers)),
    cells: z.array(
      z.object({
        row: z.int(),
        cell: z.int(),
        formerShape: z.optional(shape),
        blocks: z.optional(z.array(z.lazy(() => factsSchema))),
      }),
    ),
  }),
);

export function hasFacts(facts: Facts): boolean {
  return Object.keys(facts).length > 0;
}

function cellFactsOf({ rows }: Table): CellFacts[] {
  const all: CellFacts[] = [];
  rows.forEach(({ cells }, row) =>
    cells.forEach(({ formerShape, blocks: content }, cell) => {
      const blocks = content.map(factsOf);
      if (blocks.some(hasFacts)) all.push({ row, cell, formerShape, blocks });
      else if (formerShape) all.push({ row, cell, formerShape });
    }),
  );
  return all;
}

/** The facts that a block needs wherever it stands. */
export function factsOf(block: Block): Facts {
  const facts: Facts = block.formerWithin ? { formerWithin: block.formerWithin } : {};
  if (block.type === "table") {
    const cells = cellFactsOf(block);
    if (cells.length > 0) facts.cells = cells;
  }
  if (block.type !== "paragraph" && block.type !== "heading") return facts;
  if (block.formerLevel !== undefined) facts.formerLevel = block.formerLevel;
  const calls = block.runs.filter((run) => run.type === "footnoteCall");
  if (calls.some((call) => call.formerName))
    facts.formerNames = calls.map((call) => call.formerName ?? null);
  const breaks = block.runs.filter((run) => run.type === "paragraphBreak");
  if (breaks.some((run) => run.within)) facts.breaks = breaks.map((run) => run.within ?? null);
  return facts;
}

function runsWithFacts(runs: readonly Inline[], { formerNames, breaks }: Facts): Inline[] {
  let calls = 0;
  let passed = 0;
  return runs.map((run) => {
    const formerName = run.type === "footnoteCall" && formerNames?.[calls++];
    const within = run.type === "paragraphBreak" && breaks?.[passed++];
    return { ...run, ...(formerName && { formerName }), ...(within && { within }) };
  });
}

function tableWithFacts(table: Table, facts: readonly CellFacts[]): Table {
  const byPlace = new Map(facts.map((each) => [`${each.row} ${each.cell}`, each]));
  const rows = table.rows.map((row, rowIndex) => ({
    ...row,
    cells: row.cells.map((cell, cellIndex) => {
      const { formerShape, blocks: inner } = byPlace.get(`${rowIndex} ${cellIndex}`) ?? {};
      const blocks = cell.blocks.map((block, at) => withFacts(block, inner?.[at] ?? {}));
      return { ...cell, blocks, ...(formerShape && { formerShape }) };
    }),
  }));
  return { ...table, rows };
}

export function withFacts(block: Block, facts: Facts): Block {
  if (!hasFacts(facts)) return block;
  const { within, formerWithin, formerLevel, cells } = facts;
  let known = within ? placed(block, within) : block;
  if (formerWithin) known = { ...known, formerWithin };
  if (known.type === "table" && cells) return tableWithFacts(known, cells);
  if (known.type !== "paragraph" && known.type !== "heading") return known;
  return {
    ...known,
    runs: runsWithFacts(known.runs, facts),
    ...(formerLevel !== undefined && { formerLevel }),
  };
}

export function writeFacts(facts: Facts): string {
  const json = JSON.stringify(facts).replace(
    /[<>]|-(?=-)/g,
    (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`,
  );
  return `<!-- ${json} -->`;
}

export function readFacts(json: string, line: number): Facts {
  try {
    return factsSchema.parse(JSON.parse(json));
  } catch {
    throw new Refusal("invalid", "redline.damagedComment", { line });
  }
}
