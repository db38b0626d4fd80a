import type { Resolution } from "../../redline/resolve";
import type { Block } from "../../text/tree";
import { mathAsLatex } from "./read/math";
import { child, type Element, XmlReader } from "./read/xml";
import { equationXml } from "./write/equations";
import { element, group, xmlFile } from "./write/xml";

// Word has no place for the LaTeX of an equation, and one equation has many spellings. A file keeps
// the author's among its variables, so that a formula that nobody touched comes back as it was.

export interface Spelling {
  readonly latex: string;
  /** Set where the formula is in one of the two texts only. */
  readonly only?: Resolution;
}

const variable = /^rop\.formula\.\d+(?:\.(accept|reject))?$/;
/** Word's limit on the value of a variable. */
const longest = 65_000;
/** Each spelling is typeset in order to be checked. */
const mostCharacters = 200_000;

export function spellingsXml(spellings: readonly Spelling[]): string {
  const variables = spellings
    .filter(({ latex }) => latex && latex.length <= longest)
    .map(({ latex, only }, index) => {
      const name = `rop.formula.${index + 1}${only ? `.${only}` : ""}`;
      return element("w:docVar", { "w:name": name, "w:val": latex });
    });
  return group("w:docVars", variables.join(""));
}

function readingOf(latex: string, display: boolean, resolution: Resolution): string {
  const xml = new TextEncoder().encode(xmlFile("w:p", equationXml(latex, display)));
  const [equation] = new XmlReader().parse(xml).children;
  return mathAsLatex(equation, { resolution, struckIsDeleted: false });
}

/** By what they read as, in order. A spelling is trusted only for the equation that it sets. */
function spellingsIn(settings: Element | undefined, resolution: Resolution): Map<string, string[]> {
  const spellings = new Map<string, string[]>();
  const readings = new Map<string, Set<string>>();
  let room = mostCharacters;
  for (const { attributes } of child(settings, "w:docVars")?.children ?? []) {
    const named = variable.exec(attributes.get("name") ?? "");
    const latex = attributes.get("val");
    if (!named || !latex || (named[1] ?? resolution) !== resolution) continue;
    if (!readings.has(latex)) {
      room -= latex.length + 20;
      if (room < 0) break;
      readings.set(
        latex,
        new Set([false, true].map((display) => readingOf(latex, display, resolution))),
      );
    }
    for (const reading of readings.get(latex) ?? []) {
      if (!spellings.get(reading)?.push(latex)) spellings.set(reading, [latex]);
    }
  }
  return spellings;
}

/** Gives each formula of one text, block after block, the spelling that it was exported with. */
export function respeller(
  settings: Element | undefined,
  resolution: Resolution,
): (block: Block) => Block {
  const spellings = spellingsIn(settings, resolution);
  const spell = (reading: string): string => {
    const left = spellings.get(reading) ?? [reading];
    return (left.length > 1 && left.shift()) || left[0];
  };
  const respell = (block: Block): Block => {
    if (block.type === "formula") return { ...block, latex: spell(block.latex) };
    if (block.type === "table") {
      const rows = block.rows.map(({ cells }) => ({
        cells: cells.map((cell) => ({ ...cell, blocks: cell.blocks.map(respell) })),
      }));
      return { ...block, rows };
    }
    if (block.type !== "paragraph" && block.type !== "heading") return block;
    const runs = block.runs.map((run) =>
      run.type === "math" ? { ...run, latex: spell(run.latex) } : run,
    );
    return { ...block, runs };
  };
  return spellings.size > 0 ? respell : (block) => block;
}
