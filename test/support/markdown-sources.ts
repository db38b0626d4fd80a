import fc from "fast-check";

const signs = [
  "*",
  "**",
  "***",
  "_",
  "__",
  "~~",
  "`",
  "``",
  "$",
  "[",
  "]",
  "](u)",
  '](u "t")',
  "![",
];
const others = [
  "a",
  "b c",
  " ",
  "\\",
  "\\*",
  "&amp;",
  "&#35;",
  ".",
  "(",
  ")",
  "中",
  "<http://a.b>",
  "|",
];

/** One paragraph, thick with inline signs. */
export const inlineSource = fc
  .array(fc.constantFrom(...signs, ...others, "[ref]", "\nx"), { maxLength: 14, size: "max" })
  .map((parts) => `x [ref] ${parts.join("")}\n\n[ref]: /address 'title'\n`);

const prefixes = ["- ", "* ", "1. ", "> ", ">", "  ", "   ", "-\t"];
const contents = ["a", "b *c*", "x  ", "# h", "## h #", "---", "===", "***", "```", "~~~", "$$"];
const line = fc.oneof(
  fc.constantFrom(
    "",
    "\n2) a",

    "\n[^1]: note",
    "\n-\n",
    "\n|a|b|\n|:-|-|",
    "c|d",
  ),
  fc
    .tuple(fc.array(fc.constantFrom(...prefixes), { maxLength: 2 }), fc.constantFrom(...contents))
    .map(([before, content]) => before.join("") + content),
);

/** A few lines, thick with the signs of blocks. */
export const blockSource = fc.array(line, { maxLength: 6 }).map((lines) => `${lines.join("\n")}\n`);
