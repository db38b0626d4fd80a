import { writeFootnoteSign } from "./escape";
import type { ShownContainer } from "./leaves";
import { checkNesting } from "./limits";
import { continuedDepth, following } from "./normalize";

const footnoteIndent = 4;
/** Viewers show a renumbered item as a paragraph, so what is inside it must not look like code. */
export const renumberedIndent = 3;

function openingOf(container: ShownContainer): string {
  if (container.type === "item") {
    const { bullet, formerBullet } = container;
    return formerBullet ? `<del>${formerBullet}</del><ins>${bullet}</ins> ` : `${bullet} `;
  }
  return container.type === "quote" ? "> " : `${writeFootnoteSign(container.name)}: `;
}

function indentOf(container: ShownContainer): string {
  if (container.type === "quote") return "> ";
  if (container.formerBullet) return " ".repeat(renumberedIndent);
  return " ".repeat(container.type === "item" ? container.bullet.length + 1 : footnoteIndent);
}

/** Sets written blocks one under another, each behind the signs of its containers. */
export class Layout {
  private readonly parts: string[] = [];
  /** The containers of the last block. */
  open: readonly ShownContainer[] = [];
  private endsInItemText = false;

  /** `isText` says that the block is a paragraph with words, which the next item may follow closely. */
  add(text: string, containers: readonly ShownContainer[] = [], isText = false): void {
    if (containers.length === 0) {
      this.parts.push(this.parts.length > 0 ? "\n" : "", text, "\n");
      this.open = containers;
      this.endsInItemText = false;
      return;
    }
    checkNesting(containers.length);
    const within = following(containers, this.open);
    const depth = continuedDepth(within, this.open);
    const outer = within.slice(0, depth).map(indentOf).join("");
    if (this.parts.length > 0 && !(isText && this.isTight(within, depth))) {
      this.parts.push(outer.trimEnd(), "\n");
    }
    const indent = within.map(indentOf).join("");
    let opening = within.slice(depth).map(openingOf).join("");
    // Three empty items, one inside another, would read as a divider.
    if (!text && opening.endsWith("- - - ")) opening = `${opening.slice(0, -2)}+ `;
    text.split("\n").forEach((line, index) => {
      const prefix = index === 0 ? outer + opening : indent;
      this.parts.push(line ? prefix + line : prefix.trimEnd(), "\n");
    });
    const last = within[within.length - 1];
    this.open = within;
    this.endsInItemText = isText && last.type === "item" && last.opens;
  }

  private isTight(within: readonly ShownContainer[], depth: number): boolean {
    const item = within[depth];
    if (!this.endsInItemText || item?.type !== "item" || depth + 1 < within.length) return false;
    const sibling = this.open[depth];
    if (!sibling) return item.bullet === "-" || /^1[.)]$/.test(item.bullet);
    return sibling.type === "item" && sibling.bullet.at(-1) === item.bullet.at(-1);
  }

  toString(): string {
    return this.parts.join("");
  }
}
