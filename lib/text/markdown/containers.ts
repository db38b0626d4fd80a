import { decodeString } from "./decode-string";
import type { Container } from "../tree";
import type { Line } from "./line";
import { normalizeName } from "./normalize-runs";

/** In marked Markdown, a renumbered item shows both of its bullets. */
export type Shown = Container & { readonly formerBullet?: string };

/** An item, quotation or footnote that later lines may go on with. */
export interface OpenContainer {
  /** As the next block will show it. */
  container: Shown;
  /** The indent that keeps a line inside it. */
  readonly indent: number;
}

export const codeIndent = 4;
/** Viewers show a renumbered item as a paragraph, so what is inside it must not look like code. */
export const renumberedIndent = 3;
export const footnoteSign = String.raw`\[\^((?:[^ \t\n[\]\\]|\\[^ \t\n]){1,999})\]`;

const footnoteStart = new RegExp(`^${footnoteSign}:`);
const itemStart = /^(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/;

export function isDivider(content: string): boolean {
  if (!/^(?:-[- \t]*|\*[* \t]*|_[_ \t]*)$/.test(content)) return false;
  return content.replace(/[ \t]/g, "").length >= 3;
}

function takeQuoteSign(line: Line): boolean {
  if (line.indent >= codeIndent || line.content[0] !== ">") return false;
  line.skipSign(">");
  line.skipIndent(1);
  return true;
}

export function continues(
  { container, indent }: OpenContainer,
  line: Line,
  isInnermost: boolean,
): boolean {
  if (container.type === "quote") return takeQuoteSign(line);
  // An item may begin with one blank line, and no more.
  const isEmptyItem = isInnermost && container.opens && container.type === "item";
  const goesOn = line.content ? line.indent >= indent : !isEmptyItem;
  if (goesOn) line.skipIndent(indent);
  return goesOn;
}

function openItem(line: Line, interrupts: boolean): OpenContainer | undefined {
  const { content, indent } = line;
  const sign = itemStart.exec(content)?.[0];
  if (!sign || isDivider(content)) return undefined;
  const isEmpty = !/[^ \t]/.test(content.slice(sign.length));
  const bullet = sign.length > 1 ? sign : "-";
  if (interrupts && (isEmpty || !/^(?:-|1[.)])$/.test(bullet))) return undefined;
  line.skipSign(sign);
  const gap = isEmpty || line.indent > codeIndent ? 1 : line.indent;
  line.skipIndent(gap);
  return { container: { type: "item", bullet, opens: true }, indent: indent + sign.length + gap };
}

/** Takes the sign of a new container. `interrupts` says that a paragraph would otherwise go on. */
export function openContainer(line: Line, interrupts: boolean): OpenContainer | undefined {
  if (line.indent >= codeIndent) return undefined;
  if (takeQuoteSign(line)) return { container: { type: "quote", opens: true }, indent: 0 };
  const footnote = footnoteStart.exec(line.content);
  if (!footnote) return openItem(line, interrupts);
  line.skipSign(footnote[0]);
  line.skipIndent(line.indent);
  const name = normalizeName(decodeString(footnote[1]));
  return { container: { type: "footnote", name, opens: true }, indent: codeIndent };
}
