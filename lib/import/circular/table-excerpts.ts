import { parseMarkdown } from "../../text/markdown/parse";
import { writeMarkdown } from "../../text/markdown/write";
import { isNote, plainText } from "../../text/plain";
import type { Block, Row } from "../../text/tree";
import { isEllipsis } from "../cues";
import { readRuleId } from "../rule-ids";
import { type Piece, withBlocks } from "./pieces";
import type { RevisionReading } from "./reading";
import { hasChanges } from "./sides";

const gap: Block = { type: "paragraph", runs: [{ type: "omission" }] };

function withGap(row: Row): Row {
  const blocks = row.cells.flatMap((cell) => cell.blocks);
  const isGap = blocks.every((block) => isEllipsis(plainText(block).trim()) && !hasChanges(block));
  if (!isGap || row.change) return row;
  const cells = row.cells.map((cell) => ({ ...cell, blocks: cell.blocks.map(() => gap) }));
  return { ...row, cells };
}

/** A row of "(…)" stands for rows that are not printed. */
export function withRowsOmitted(piece: Piece): Piece {
  if (!piece.blocks.some(({ type }) => type === "table")) return piece;
  const blocks = piece.blocks.map((block) =>
    block.type === "table" ? { ...block, rows: block.rows.map(withGap) } : block,
  );
  return withBlocks(piece, blocks);
}

/** `Table 5-1` for the id `AP5-Table 5-1`. */
export function tableIn(id: string): string | undefined {
  return /Table \S+$/.exec(id)?.[0];
}

/** `Table 9.11A-1`, where a block is the caption of that table. */
export function captionOf(block: Block): string | undefined {
  if (block.within || (block.type !== "paragraph" && block.type !== "heading")) return undefined;
  const cited = readRuleId(plainText(block).replace(/\s+/g, " "));
  return cited?.id.startsWith("Table ") && !/^\p{Ll}|[.:]$/u.test(cited.rest)
    ? cited.id
    : undefined;
}

/**
 * A revision of one table, as one of the Rule that holds the table. Its marker was the table's, and
 * the rest of the Rule is not reproduced.
 */
export function revisionOfTable(
  revision: RevisionReading,
  rule: string,
  caption: string,
): RevisionReading {
  const { marker, former, proposed, instructions = [] } = revision;
  const inRule = (markdown: string, after: readonly Block[]): string => {
    const { blocks } = parseMarkdown(markdown);
    const head: Block = { type: "paragraph", runs: [{ type: "text", text: caption }] };
    const table = blocks.length > 0 ? [head, ...blocks.filter((block) => !isNote(block))] : [];
    return writeMarkdown({ blocks: [gap, ...table, ...after, ...blocks.filter(isNote)] });
  };
  const after = marker === "ADD" || former === "" ? [] : [gap];
  // Where a suppressed table is not printed, nothing says how much goes with it.
  const isLeft = marker === "SUP" && former === "";
  return {
    ...revision,
    rule,
    title: undefined,
    marker: marker === "NOC" ? "NOC" : "MOD",
    former: inRule(former, after),
    proposed: inRule(proposed, after),
    instructions: isLeft ? [...instructions, { text: `SUP ${caption}` }] : instructions,
  };
}
