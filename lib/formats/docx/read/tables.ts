import type { Block, Cell, CellShape, Table } from "../../../text/tree";
import { isAbsence, propertiesOf, saysAbsent } from "./revisions";
import type { ParagraphContent } from "./runs";
import type { Story } from "./story";
import {
  child,
  childrenNamed,
  chosenAlternative,
  descendants,
  type Element,
  named,
  numberAttribute,
  switchOf,
  valueOf,
} from "./xml";

type GrowingCell = { -readonly [Key in keyof CellShape]: CellShape[Key] } & { blocks: Block[] };

/** Word's own limit. */
const mostColumns = 63;

const alignments = new Map<string | undefined, Cell["align"]>([
  ["left", "left"],
  ["start", "left"],
  ["center", "center"],
  ["right", "right"],
  ["end", "right"],
]);

function spanOf(properties: Element | undefined, name: string, least: number): number {
  return Math.min(Math.max(numberAttribute(properties, name) ?? least, least), mostColumns);
}

function continues(properties: Element | undefined, name: string): boolean {
  return child(properties, name) !== undefined && valueOf(properties, name) !== "restart";
}

export class TableReader {
  /** The cell that covers each column of the row above. */
  private above: (GrowingCell | undefined)[] = [];
  private losesColumn = false;

  constructor(
    private readonly story: Story,
    /** Takes the comments and bookmarks that lie between cells, or in those that are gone. */
    private readonly content: ParagraphContent,
    private readonly readCell: (cell: Element) => Block[],
  ) {}

  read(table: Element): Table | undefined {
    const { side } = this.story;
    const sources = this.surviving(table, "w:tr");
    this.losesColumn = sources.every(
      (row) =>
        saysAbsent(child(row, "w:trPr"), side) ||
        row.children.some(
          (cell) =>
            saysAbsent(child(cell, "w:tcPr"), side) || child(child(cell, "w:tcPr"), "w:tcPrChange"),
        ),
    );
    const rows = sources.flatMap((row, at) => {
      const cells = this.cellsOf(row, at === 0 && this.stylesFirstRow(table));
      return cells ? { cells } : [];
    });
    return rows.length > 0 ? { type: "table", rows } : undefined;
  }

  /** Rows and cells may be wrapped in content controls. */
  private surviving(parent: Element | undefined, name: string, found: Element[] = []): Element[] {
    const { side } = this.story;
    for (const each of parent?.children ?? []) {
      if (isAbsence(each, side)) this.content.passOver(each);
      else if (each.name === name) found.push(each);
      else if (each.name === "mc:AlternateContent")
        this.surviving(chosenAlternative(each), name, found);
      else if (each.children.length === 0) this.content.read(each);
      else if (!/Pr(?:Ex)?$|Grid$/.test(each.name)) this.surviving(each, name, found);
    }
    return found;
  }

  private stylesFirstRow(table: Element): boolean {
    const properties = propertiesOf(table, "w:tblPr", this.story.side);
    const look = child(properties, "w:tblLook")?.attributes;
    const isAsked = look?.get("firstRow") === "1" || parseInt(look?.get("val") ?? "", 16) & 0x20;
    const parts = this.story.styles
      .chain(valueOf(properties, "w:tblStyle"))
      .flatMap((style) => childrenNamed(style, "w:tblStylePr"));
    return Boolean(isAsked) && parts.some((part) => part.attributes.get("type") === "firstRow");
  }

  private shapeOf(cell: Element, isHeaderRow: boolean): CellShape {
    const { side, styles } = this.story;
    const all = descendants(cell, named("w:p", "w:tbl")).filter(named("w:p"));
    const worded = all.filter((each) => each.children.some(({ name }) => name !== "w:pPr"));
    const properties = propertiesOf(worded[0] ?? all[0] ?? cell, "w:pPr", side);
    const header =
      isHeaderRow || styles.roleOf(valueOf(properties, "w:pStyle")).kind === "tableHead";
    return { header, align: alignments.get(valueOf(properties, "w:jc")) };
  }

  private continuesDown(cell: Element, properties: Element | undefined): boolean {
    const tracked = child(child(cell, "w:tcPr"), "w:cellMerge")?.attributes;
    if (!tracked) return continues(properties, "w:vMerge");
    return (
      tracked.get(this.story.side.resolution === "accept" ? "vMerge" : "vMergeOrig") === "cont"
    );
  }

  private cellsOf(row: Element, isStyledHeader: boolean): Cell[] | undefined {
    const { side } = this.story;
    const sources = this.surviving(row, "w:tc");
    const isGone = (cell: Element): boolean => saysAbsent(child(cell, "w:tcPr"), side);
    if (saysAbsent(child(row, "w:trPr"), side) || sources.every(isGone)) {
      sources.forEach((source) => this.content.passOver(source));
      return undefined;
    }
    const rowProperties = propertiesOf(row, "w:trPr", side);
    const isHeader = isStyledHeader || Boolean(switchOf(rowProperties, "w:tblHeader"));
    const cells: GrowingCell[] = [];
    const covering: (GrowingCell | undefined)[] = [];
    const skipped = spanOf(rowProperties, "w:gridBefore", 0);
    if (skipped > 0) cells.push({ blocks: [], columnSpan: skipped, header: isHeader });
    covering.length = skipped;
    for (const source of sources) {
      const properties = propertiesOf(source, "w:tcPr", side);
      const columnSpan = spanOf(properties, "w:gridSpan", 1);
      if (isGone(source)) this.content.passOver(source);
      // A deleted cell leaves its columns to the one before it. An inserted one had none.
      const leavesNone = side.resolution === "reject" || this.losesColumn || covering.length === 0;
      if (isGone(source) && leavesNone) continue;
      const blocks = isGone(source) ? [] : this.readCell(source);
      const column = covering.length;
      const [left, upper] = [covering.at(-1), this.above[column]];
      let cell: GrowingCell;
      if (left && (isGone(source) || continues(properties, "w:hMerge"))) {
        cell = left;
        if (cell === cells.at(-1)) cell.columnSpan = (cell.columnSpan ?? 1) + columnSpan;
      } else if (upper && upper !== left && this.continuesDown(source, properties)) {
        cell = upper;
        cell.rowSpan = (cell.rowSpan ?? 1) + 1;
      } else cells.push((cell = { blocks: [], ...this.shapeOf(source, isHeader), columnSpan }));
      // Word hides what a merged cell still holds, but it is the author's text.
      for (const block of blocks) cell.blocks.push(block);
      for (let count = 0; count < columnSpan; count++) covering.push(cell);
    }
    this.above = covering;
    return cells;
  }
}
