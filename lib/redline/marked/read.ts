import { Refusal } from "../../messages/refusal";
import { splitFrontMatter } from "../../text/front-matter";
import { isLanguage, type Language, languages } from "../../text/language";
import { ParsingBudget } from "../../text/markdown/budget";
import { LinkDefinitions } from "../../text/markdown/definitions";
import type { Leaf } from "../../text/markdown/leaves";
import { checkSize } from "../../text/markdown/limits";
import { readLeaf } from "../../text/markdown/parse";
import type { Tree } from "../../text/tree";
import { markerOf, redlineOf } from "../markers";
import type { Marker, Redline } from "../redline";
import { markerSchema } from "./facts";
import { fillFromBase, fillWithOmissions } from "./fill";
import { readMarkedLeaves } from "./leaves";
import { type OwnLine, readOwnLine } from "./lines";
import { type MarkedPassage, PassageReader, type Printed } from "./passages";
import { readReasons } from "./reasons";
import type { MarkedRevision } from "./revision";

export type { MarkedRevision, Reason } from "./revision";

/** It holds two texts and their marks, so it has the limit of an upload. */
const largestMegabytes = 25;

function withPlainLineEnds(markdown: string): string {
  return markdown.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}

/** A tag in code, in a formula or after a backslash reads the same either way, and is no mark. */
function holdsMarks(leaf: Leaf, budget: ParsingBudget): boolean {
  if (leaf.within.some((container) => "formerBullet" in container)) return true;
  if (leaf.kind === "verbatim") return false;
  if (!/<\/(?:ins|del)>/i.test(leaf.kind === "pipes" ? leaf.rows.join() : leaf.source))
    return false;
  const plain = JSON.stringify(readLeaf(leaf, { budget }));
  try {
    return JSON.stringify(readLeaf(leaf, { budget, markedLine: leaf.line })) !== plain;
  } catch (error) {
    // A mark that lacks its other end, which `readMarked` will name.
    if (error instanceof Refusal) return true;
    throw error;
  }
}

/** Tells marked Markdown from a plain text, which may well hold a `<del>` or the word MOD. */
export function isMarked(markdown: string): boolean {
  checkSize(markdown, largestMegabytes);
  const { fields, body } = splitFrontMatter(withPlainLineEnds(markdown));
  const hasMarker = readOwnLine(body.trimStart().split("\n", 1)[0])?.type === "marker";
  const isDescribed = "rule" in fields || "language" in fields;
  if (hasMarker === isDescribed) return hasMarker;
  const budget = new ParsingBudget();
  return readMarkedLeaves(body, budget).some((leaf) => holdsMarks(leaf, budget));
}

function ownLineOf(leaf: Leaf | undefined): OwnLine | undefined {
  return leaf?.kind === "own" && leaf.within.length === 0 ? readOwnLine(leaf.source) : undefined;
}

function textField(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

function languageOf(value: unknown): Language {
  const language = textField(value)?.toLowerCase() ?? "en";
  if (isLanguage(language)) return language;
  throw new Refusal("invalid", "redline.unknownLanguage", {
    language,
    known: languages.join(", "),
  });
}

/** By hand, the Rule's marker may say it all: nothing is printed, or nothing is marked. */
function governed(
  passages: readonly MarkedPassage[],
  marker: Marker | undefined,
  line: number,
): readonly MarkedPassage[] {
  if (passages.length === 0 && (marker === "NOC" || marker === "SUP")) {
    return [{ citation: "", line, within: [], isSuppressed: marker === "SUP", mayBeEmpty: false }];
  }
  if (marker !== "ADD" && marker !== "SUP") return passages;
  if (!passages.every((each) => "block" in each && markerOf(each.block) === "NOC")) return passages;
  const change = { kind: marker === "ADD" ? "insert" : "delete" } as const;
  return (passages as Printed[]).map((each) => ({ ...each, block: { ...each.block, change } }));
}

function redlineFrom(printed: readonly Printed[], declared?: Marker): Redline {
  const derived = redlineOf(printed.map(({ block }) => block));
  const entries = derived.entries.map((entry, at) => ({
    ...entry,
    marker: printed[at].declared ?? entry.marker,
  }));
  return { marker: declared ?? derived.marker, entries };
}

/** `NOC § 1` at the top is a stretch, in a file that leaves out the Rule's marker. */
function ruleMarkerOf(first: OwnLine | undefined, rule: string | undefined): Marker | undefined {
  if (first?.type !== "marker") return undefined;
  return !first.citation || first.citation === rule ? first.marker : undefined;
}

/** `base` is the old text. It fills in the NOC lines, which otherwise become omissions. */
export function readMarked(
  markdown: string,
  { base }: { readonly base?: Tree } = {},
): MarkedRevision {
  checkSize(markdown, largestMegabytes);
  const source = withPlainLineEnds(markdown);
  const { fields, body } = splitFrontMatter(source);
  const offset = source.slice(0, source.length - body.length).split("\n").length - 1;
  const budget = new ParsingBudget();
  const leaves = readMarkedLeaves(body, budget);
  const reasonsLeaf = leaves.find((leaf) => ownLineOf(leaf)?.type === "reasons");
  const rule = textField(fields.rule);
  const marker = ruleMarkerOf(ownLineOf(leaves[0]), rule);
  const text = leaves.slice(marker ? 1 : 0, reasonsLeaf && leaves.indexOf(reasonsLeaf));
  const definitions = new LinkDefinitions(text);

  const declared = markerSchema.safeParse(fields.marker).data;
  const { passages: read } = new PassageReader(text, { definitions, budget }, offset);
  const passages = declared ? read : governed(read, marker, offset + 1);
  const printed = base
    ? fillFromBase(passages, base, textField(fields.base))
    : fillWithOmissions(passages);
  return {
    ...(rule && { rule }),
    language: languageOf(fields.language),
    effectiveDates: [fields.effectiveDates ?? fields.effectiveDate]
      .flat()
      .flatMap((each) => textField(each) ?? []),
    redline: redlineFrom(printed, declared),
    reasons: reasonsLeaf ? readReasons(body.split("\n").slice(reasonsLeaf.line - 1)) : [],
  };
}
