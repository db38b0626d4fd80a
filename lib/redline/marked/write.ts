import { joinFrontMatter } from "../../text/front-matter";
import type { Language } from "../../text/language";
import { changeTags, escapeInHtml } from "../../text/markdown/escape";
import { Layout } from "../../text/markdown/layout";
import type { ShownContainer } from "../../text/markdown/leaves";
import { sameChange } from "../../text/markdown/normalize-runs";
import { isPipeTable, writePipeTable } from "../../text/markdown/pipe-table";
import { isText, writeBlock } from "../../text/markdown/write";
import { changeAttributes, writeHtmlCode, writeHtmlTable } from "../../text/markdown/write-html";
import { writeRuns } from "../../text/markdown/write-runs";
import type { Block, Change } from "../../text/tree";
import { describeStretch, foldRedline, isRenumbered } from "../fold";
import { withinKey } from "../keys";
import { redlineOf } from "../markers";
import type { Entry, Marker, Redline } from "../redline";
import { resolveBlock } from "../resolve";
import { containersFrom, containersToShow } from "./containers";
import { blockHash, digestOf, sealOf } from "./digest";
import { type Facts, factsOf, hasFacts, writeFacts } from "./facts";
import { guardLine } from "./lines";
import { writeReason } from "./reasons";
import type { MarkedRevision } from "./revision";
import { marksSuffice, wholeChangeOf } from "./wholes";

export type { MarkedRevision, Reason } from "./revision";

/** A block's Markdown, and the change of the whole that a reader will take from it. */
interface Written {
  readonly text: string;
  readonly change?: Change;
}

/** On lines of their own, the tags leave a formula or code to be shown as usual. */
function wrapped(block: Block, change = block.change): string {
  const text = writeBlock(block);
  return change ? changeTags(change).join(`\n\n${text}\n\n`) : text;
}

function writeChanged(block: Block): Written {
  const { change } = block;
  if (block.type === "paragraph" || block.type === "heading") {
    const text = writeBlock(block).split("\n").map(guardLine).join("\n");
    // An empty paragraph needs something to stand on, unless its bullet is all there is to it.
    const isBullet = !change && !block.formerWithin && block.within?.at(-1)?.opens;
    const written = text || isBullet ? text : changeTags(change ?? { kind: "insert" }).join("");
    return { text: written, change: wholeChangeOf(block.runs, change) };
  }
  if (block.type === "table") {
    const isPiped = isPipeTable(block) && marksSuffice(block);
    return {
      text: isPiped ? writePipeTable(block) : writeHtmlTable(block, changeAttributes(change)),
      change,
    };
  }
  if (block.type === "codeBlock" && block.runs.some((run) => run.change)) {
    return { text: writeHtmlCode(block, escapeInHtml) };
  }
  if (block.type === "formula" && block.formerLatex !== undefined) {
    const former = wrapped({ ...block, latex: block.formerLatex }, { kind: "delete" });
    return { text: `${former}\n\n${wrapped(block, { kind: "insert" })}` };
  }
  return { text: wrapped(block), change };
}

function factsFor(block: Block, written: Written, shown: readonly ShownContainer[]): Facts {
  const facts = factsOf(block);
  if (!sameChange(written.change, block.change)) facts.change = block.change ?? null;
  if (shown.length === 0) return facts;
  const { within, formerWithin } = containersFrom(shown, block.change);
  if (withinKey(within) !== withinKey(block.within)) facts.within = block.within;
  if (formerWithin && !block.formerWithin) facts.formerWithin = null;
  else if (formerWithin && withinKey(formerWithin) === withinKey(block.formerWithin)) {
    delete facts.formerWithin;
  }
  return facts;
}

class MarkedWriter {
  readonly layout = new Layout();

  constructor(private readonly ruleMarker: Marker) {
    this.layout.add(ruleMarker);
  }

  /** A marker stands inside the items that go on, so that it never breaks a list's nesting. */
  addLine(text: string, block: Block): void {
    const shown = containersToShow(block, this.layout.open);
    this.layout.add(
      text,
      shown.filter(({ opens }) => !opens),
    );
  }

  addEntry({ marker, block }: Entry, isDeclared: boolean): void {
    const shown = containersToShow(block, this.layout.open);
    const written = writeChanged(block);
    const facts = { ...(isDeclared && { marker }), ...factsFor(block, written, shown) };
    // Where the whole Rule is added or suppressed, its own marker says so once.
    const goesWithoutSaying = marker === "NOC" || (marker === this.ruleMarker && block.change);
    if (!goesWithoutSaying) this.addLine(marker, block);
    if (hasFacts(facts)) this.addLine(writeFacts(facts), block);
    this.layout.add(written.text, shown, isText(block) && !block.formerWithin);
  }
}

function formerHashes({ entries }: Redline): number[] {
  const hashes: number[] = [];
  for (const { marker, block } of entries) {
    // An unchanged block may still call a footnote that had another sign.
    const isAsItWas = marker === "NOC" ? !isRenumbered(block) : block.change?.kind === "delete";
    if (isAsItWas) hashes.push(blockHash(block));
    else for (const former of resolveBlock(block, "reject")) hashes.push(blockHash(former));
  }
  return hashes;
}

/** Returns what a reader needs to check a base and to fill the NOC lines from it. */
function writeFolded(
  writer: MarkedWriter,
  redline: Redline,
  language: Language,
): string | undefined {
  const stretches = foldRedline(redline);
  const hashes = stretches.some(({ folded }) => folded) ? formerHashes(redline) : [];
  const seals: string[] = [];
  for (const stretch of stretches) {
    const entries = redline.entries.slice(stretch.start, stretch.end);
    if (!stretch.folded) {
      for (const entry of entries) writer.addEntry(entry, false);
      continue;
    }
    const words = describeStretch(redline, stretch, language);
    const citation = writeRuns([{ type: "text", text: words }], "pipes");
    const [first] = entries[0].before;
    writer.addLine(`NOC ${citation}`, entries[0].block);
    seals.push(sealOf(hashes.slice(first, first + entries.length), citation));
  }
  return seals.length > 0 ? [digestOf(hashes), ...seals].join(" ") : undefined;
}

/** Returns the Rule's marker if it cannot be derived from the text. */
function writeInFull(writer: MarkedWriter, { marker, entries }: Redline): Marker | undefined {
  const derived = redlineOf(entries.map(({ block }) => block));
  entries.forEach((entry, at) =>
    writer.addEntry(entry, entry.marker !== derived.entries[at].marker),
  );
  return marker !== derived.marker || entries.length === 0 ? marker : undefined;
}

/** With `full`, unchanged text is printed in place of NOC, and reading gives back the same redline. */
export function writeMarked(
  revision: Pick<MarkedRevision, "language" | "redline"> & Partial<MarkedRevision>,
  { full = false }: { readonly full?: boolean } = {},
): string {
  const { rule, language, effectiveDates = [], redline, reasons = [] } = revision;
  const writer = new MarkedWriter(redline.marker);
  const fields = {
    rule,
    language,
    effectiveDates: effectiveDates.length > 0 ? effectiveDates : undefined,
    ...(full || redline.entries.length === 0
      ? { marker: writeInFull(writer, redline) }
      : { base: writeFolded(writer, redline, language) }),
  };
  const body =
    writer.layout.toString() + reasons.map((reason) => writeReason(reason, language)).join("");
  return joinFrontMatter({ fields, body });
}
