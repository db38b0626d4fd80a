import type { ProvisionIds } from "../../redline/identity";
import { runText } from "../../text/plain";
import type { ProvisionKind } from "../../text/provisions";
import type { Inline, Tree } from "../../text/tree";
import { element, escapeXml } from "../xml";
import {
  blockXml,
  bulletsOf,
  type CallWriter,
  flowXml,
  type Ids,
  runsAsAkomaNtoso,
} from "./content";
import { hierarchyOf, type Unit } from "./hierarchy";

/** Each kind's element, or the name of its `hcontainer` where the standard has none. */
const elements: Record<ProvisionKind, { readonly tag?: string; readonly prefix: string }> = {
  attachment: { prefix: "att" },
  number: { tag: "paragraph", prefix: "para" },
  letter: { tag: "point", prefix: "point" },
  dash: { tag: "indent", prefix: "indent" },
  para: { tag: "alinea", prefix: "al" },
  heading: { tag: "subdivision", prefix: "subdvs" },
  table: { prefix: "table" },
  formula: { prefix: "formula" },
  note: { prefix: "fnt" },
};

/** `2.3 b)` gives `2.3-b`, and `27/15` gives `27_2f_15`. */
export function slugOf(name: string): string {
  return name
    .replace(/(?<=^[^(]*\w)\)/g, "")
    .replace(/[^\p{L}\p{N}. -]/gu, (sign) => `_${sign.codePointAt(0)?.toString(16)}_`)
    .replaceAll(" ", "-");
}

/** Gives each id once, since two names can have one slug. */
export function uniqueIds(): (wanted: string) => string {
  const counts = new Map<string, number>();
  return (wanted) => {
    const count = (counts.get(wanted) ?? 0) + 1;
    counts.set(wanted, count);
    return count > 1 ? `${wanted}~${count}` : wanted;
  };
}

/** The runs after the first `length` characters, which are the label. Undefined if they are not all text. */
function afterLabel(runs: readonly Inline[], length: number): Inline[] | undefined {
  const rest = [...runs];
  for (let left = length; left > 0;) {
    const first = rest.shift();
    if (first?.type !== "text") return undefined;
    if (first.text.length > left) rest.unshift({ ...first, text: first.text.slice(left) });
    left -= runText(first).length;
  }
  const [first] = rest;
  return first?.type === "text" ? rest.with(0, { ...first, text: first.text.trimStart() }) : rest;
}

function unitXml(unit: Unit, idsOf: (unit: Unit) => Ids, call: CallWriter): string {
  const { provision, block, children } = unit;
  const { kind, label } = provision;
  const rest = label && "runs" in block ? afterLabel(block.runs, label.text.length) : undefined;
  // A lettered item is known by its letter, whatever list holds it.
  const bullets = bulletsOf(block.within).filter((bullet) => !rest || bullet !== "–");
  const number = [...bullets, ...(rest && label ? [label.text] : [])].join(" ");
  const pieces = [number && element("num", {}, escapeXml(number))];
  if (block.type === "heading") {
    pieces.push(element("heading", {}, runsAsAkomaNtoso(rest ?? block.runs, call)));
  } else {
    const own = blockXml(
      block.type === "paragraph" && rest ? { ...block, runs: rest } : block,
      call,
    );
    pieces.push(element(children.length > 0 ? "intro" : "content", {}, own));
  }
  for (const child of children) pieces.push(unitXml(child, idsOf, call));
  const tag = kind === "number" && block.type === "heading" ? "section" : elements[kind].tag;
  const isQuoted = block.within?.some(({ type }) => type === "quote");
  const attributes = { name: !tag && kind, ...idsOf(unit), class: isQuoted && "quotation" };
  return element(tag ?? "hcontainer", attributes, lines(pieces));
}

export function lines(pieces: readonly string[]): string {
  return `\n${pieces.filter(Boolean).join("\n")}\n`;
}

/** The provisions of one Rule, whose own eId is `rule`. */
export function provisionsXml(tree: Tree, provisionIds: ProvisionIds, rule: string): string[] {
  const { units, footnotes } = hierarchyOf(tree);
  const lasting = new Map(Object.entries(provisionIds));
  const unique = uniqueIds();
  const known = new Map<Unit, Ids>();
  const idsOf = (unit: Unit): Ids => {
    const { kind, address } = unit.provision;
    const id = lasting.get(address);
    const ids = known.get(unit) ?? {
      eId: unique(`${rule}__${elements[kind].prefix}_${slugOf(address)}`),
      wId: id && `prov_${id}`,
    };
    known.set(unit, ids);
    return ids;
  };
  const reference: CallWriter = (name) => {
    const first = footnotes.get(name)?.[0];
    if (!first) return element("sup", {}, escapeXml(name));
    return element("noteRef", { marker: name, href: `#${idsOf(first).eId}` });
  };
  const footnoteXml = (blocks: readonly Unit[]): string =>
    blocks.map((unit, at) => flowXml(unit.block, reference, at > 0 ? idsOf(unit) : {})).join("");
  const uncalled = new Map(footnotes);
  const call: CallWriter = (name) => {
    const blocks = uncalled.get(name);
    if (!blocks) return reference(name);
    uncalled.delete(name);
    const attributes = { ...idsOf(blocks[0]), marker: name, placement: "bottom" };
    return element("authorialNote", attributes, footnoteXml(blocks));
  };
  const body = units.map((unit) => unitXml(unit, idsOf, call));
  const left = [...uncalled].map(([name, blocks]) =>
    element(
      "hcontainer",
      { name: "footnote", ...idsOf(blocks[0]) },
      element("num", {}, escapeXml(name)) + element("content", {}, footnoteXml(blocks)),
    ),
  );
  return [...body, ...left];
}
