import { codeIndent, isDivider, renumberedIndent, type Shown } from "./containers";
import { writeFootnoteSign } from "./escape";
import { checkNesting } from "./limits";
import { continuedDepth, following } from "./normalize";

function openingOf(container: Shown): string {
  if (container.type === "item") {
    const { bullet, formerBullet } = container;
    return formerBullet ? `<del>${formerBullet}</del><ins>${bullet}</ins> ` : `${bullet} `;
  }
  return container.type === "quote" ? "> " : `${writeFootnoteSign(container.name)}: `;
}

function indentOf(container: Shown): string {
  if (container.type === "quote") return "> ";
  if (container.formerBullet) return " ".repeat(renumberedIndent);
  return " ".repeat(container.type === "item" ? container.bullet.length + 1 : codeIndent);
}

/** Sets written blocks one under another, each behind the signs of its containers. */
export class Layout {
  private readonly parts: string[] = [];
  /** The containers of the last block. */
  open: readonly Shown[] = [];
  private endsInItemText = false;

  /** `isText` says that the block is a paragraph with words, which the next item may follow closely. */
  add(text: string, containers: readonly Shown[] = [], isText = false): void {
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
    if (!text && isDivider(opening.slice(-6))) opening = `${opening.slice(0, -2)}+ `;
    text.split("\n").forEach((line, index) => {
      const prefix = index === 0 ? outer + opening : indent;
      this.parts.push(line ? prefix + line : prefix.trimEnd(), "\n");
    });
    const last = within[within.length - 1];
    this.open = within;
    this.endsInItemText = isText && last.type === "item" && last.opens;
  }

  private isTight(within: readonly Shown[], depth: number): boolean {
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
