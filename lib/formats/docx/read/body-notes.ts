import { footnoteOf } from "../../../text/notes";
import type { Block, Inline } from "../../../text/tree";
import { mapRuns } from "../../../text/walk";
import type { NoteSigns } from "./notes";
import type { Laid } from "./story";

// Word has no footnote without a call in the body, so a file of ours prints such a one in the body.

const noteStyle = "notetext";

/** Follows the footnote that is open in a flow of blocks. */
export class BodyNotes {
  private name?: string;
  private opens = false;
  /** An empty line of the footnote stands before each of its blocks that has a style of its own. */
  private isHeralded = false;

  constructor(private readonly notes: NoteSigns) {}

  /** Call for each paragraph, before its blocks are placed. */
  paragraph(sign: string | undefined, style: string, isEmpty: boolean): void {
    if (sign !== undefined) [this.name, this.opens] = [this.notes.nameFor(sign), true];
    if (style === noteStyle) this.isHeralded = isEmpty;
  }

  placed(block: Block, style: string): Block {
    const { opens, isHeralded } = this;
    const goesOn = style === noteStyle || (isHeralded && block.type !== "paragraph");
    if (!opens && !goesOn) this.name = undefined;
    this.opens = false;
    // The line that holds only the sign is itself such an empty line.
    this.isHeralded = opens && isHeralded;
    if (this.name === undefined) return block;
    const note = { type: "footnote", name: this.name, opens } as const;
    return { ...block, within: [note, ...(block.within ?? [])] };
  }
}

const bySign = new Intl.Collator("en", { numeric: true }).compare;

/** Word's own footnotes follow the body, and those that close the body go among them by their signs. */
export function withNotesInOrder(body: readonly Laid[], atFoot: readonly Laid[]): Laid[] {
  const nameOf = ({ block }: Laid): string | undefined => footnoteOf(block.within);
  let next = body.findLastIndex((each) => nameOf(each) === undefined) + 1;
  const all = body.slice(0, next);
  for (const each of atFoot) {
    while (next < body.length && bySign(nameOf(body[next])!, nameOf(each)!) < 0)
      all.push(body[next++]);
    all.push(each);
  }
  return [...all, ...body.slice(next)];
}

/** In a file of many Rules, a typed call stays a raised sign where it may mean another Rule's note. */
export function withoutDoubtfulCalls(laid: Laid, notes: NoteSigns): Laid {
  const mostNotes = footnoteOf(laid.block.within) === undefined ? 0 : 1;
  const doubtful = new Set(
    laid.anchors.flatMap((anchor) =>
      anchor.type === "typedCall" && notes.countOf(anchor.sign) > mostNotes ? anchor.sign : [],
    ),
  );
  if (doubtful.size === 0) return laid;
  const raised = (run: Inline): Inline =>
    run.type === "footnoteCall" && doubtful.has(run.name)
      ? { type: "text", text: run.name, styles: [...(run.styles ?? []), "superscript"] }
      : run;
  return { ...laid, block: mapRuns(laid.block, (runs) => runs.map(raised)) };
}
