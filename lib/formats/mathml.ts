import { SaxesParser } from "saxes";
import { typeset } from "./typeset";

export interface MathNode {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: MathNode[];
  text: string;
}

/** Undefined where the formula cannot be typeset. */
export function mathmlOf(latex: string, displayMode: boolean): MathNode | undefined {
  const open: MathNode[] = [{ name: "", attributes: {}, children: [], text: "" }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const node = { name, attributes, children: [], text: "" };
    open[open.length - 1].children.push(node);
    open.push(node);
  });
  parser.on("text", (text) => (open[open.length - 1].text += text));
  parser.on("closetag", () => open.pop());
  try {
    parser.write(typeset(latex, displayMode)).close();
  } catch {
    return undefined;
  }
  return open[0].children[0];
}

/** The typesetter pads a numbered equation with empty cells, the last of which has its number. */
export function isPadding(cell: MathNode): boolean {
  return Boolean(cell.attributes.style?.includes("width:50%"));
}
