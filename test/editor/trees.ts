import fc from "fast-check";
import { styleOrder } from "@/app/components/editor/model/schema";
import { normalizeTree } from "@/lib/text/markdown/normalize";
import type { Block, Container, Inline, Tree } from "@/lib/text/tree";

const words = fc
  .array(
    fc.constantFrom("2.3", "b)", " ", " ", "Bureau", "é", "\u00a0", "*", "<", "规则", "قاعدة", "𝛼"),
    { minLength: 1, maxLength: 6 },
  )
  .map((parts) => parts.join(""));
const optional = <Value>(value: fc.Arbitrary<Value>) =>
  fc.option(value, { nil: undefined, freq: 2 });
const kind = <Type extends string>(type: Type) => fc.constant(type);

const dress = {
  styles: optional(fc.subarray([...styleOrder], { minLength: 1 })),
  link: optional(fc.record({ url: words, title: optional(words) })),
};
const text = fc.record({ type: kind("text"), text: words, ...dress });
const run: fc.Arbitrary<Inline> = fc.oneof(
  { arbitrary: text, weight: 6 },
  fc.record({ type: kind("code"), text: words, ...dress }),
  fc.record({ type: kind("math"), latex: words, ...dress }),
  fc.record({ type: kind("image"), url: words, alt: words, title: optional(words), ...dress }),
  fc.record({ type: kind("footnoteCall"), name: fc.constantFrom("1", "*", "†"), ...dress }),
  fc.record({ type: fc.constantFrom("lineBreak" as const, "omission" as const), ...dress }),
);
const runs = fc.array(run, { maxLength: 4 });

const opens = fc.boolean();
const container: fc.Arbitrary<Container> = fc.oneof(
  fc.record({ type: kind("item"), bullet: fc.constantFrom("-", "3.", "1)"), opens }),
  fc.record({ type: kind("quote"), opens }),
  fc.record({ type: kind("footnote"), name: fc.constantFrom("1", "*"), opens }),
);
const within = optional(fc.array(container, { minLength: 1, maxLength: 3 }));

const leaf: fc.Arbitrary<Block> = fc.oneof(
  { arbitrary: fc.record({ type: kind("paragraph"), runs, within }), weight: 5 },
  fc.record({ type: kind("heading"), level: fc.constantFrom(1, 2, 3, 4, 5, 6), runs, within }),
  fc.record({ type: kind("formula"), latex: words, within }),
  fc.record({ type: kind("codeBlock"), info: optional(words), runs: fc.array(text), within }),
  fc.record({ type: kind("divider"), within }),
);
const cell = fc.record({
  blocks: fc.array(leaf, { maxLength: 2 }),
  header: fc.boolean(),
  align: optional(fc.constantFrom("left", "center", "right")),
  columnSpan: fc.integer({ min: 1, max: 3 }),
  rowSpan: fc.integer({ min: 1, max: 2 }),
});
const rows = fc.array(fc.record({ cells: fc.array(cell, { maxLength: 3 }) }), {
  minLength: 1,
  maxLength: 3,
});
const table: fc.Arbitrary<Block> = fc.record({ type: kind("table"), rows, within });

export const trees: fc.Arbitrary<Tree> = fc
  .array(fc.oneof({ arbitrary: leaf, weight: 6 }, table), { maxLength: 8 })
  .map((blocks) => normalizeTree({ blocks }));
