import { writeMarkdown } from "../../text/markdown/write";
import { asDefinition } from "../../text/notes";
import { isBlank, runText } from "../../text/plain";
import type { Block } from "../../text/tree";
import { runLists } from "../../text/walk";
import type { Footnote, Piece } from "./pieces";
import { blocksOn } from "./sides";
import type { Warn } from "./warnings";

/** Quotes what is struck where no former text is kept to hold it. */
export function reportStruck(parts: readonly (Piece | Footnote)[], warn: Warn): void {
  for (const { line, blocks } of parts) {
    const runs = blocks.flatMap(runLists).flat();
    const struck = runs.filter((run) => run.change?.kind === "delete" && !isBlank(run));
    if (struck.length > 0) warn(line, "struckOutsideText", { text: struck.map(runText).join(" ") });
  }
}

/** The Markdown of the letter or of reasons, which have no former text. */
export function proseOf(
  pieces: readonly Piece[],
  notes: readonly Footnote[],
  restyle: (block: Block, line: number) => Block,
  warn: Warn,
): string {
  reportStruck([...pieces, ...notes], warn);
  const shown = ({ line, blocks }: Piece | Footnote): Block[] =>
    blocksOn(
      blocks.map((block) => restyle(block, line)),
      "proposed",
    );
  const definitions = notes.flatMap((note) => asDefinition(note.name, shown(note)));
  return writeMarkdown({ blocks: [...pieces.flatMap(shown), ...definitions] });
}
