import { hasOmission, runsOf } from "../plain";
import type { Inline } from "../tree";
import type { Finding } from "./finding";
import type { Outline } from "./outline";

/** Markdown leaves a call as plain text when nothing defines its footnote. */
const strayCall = /\[\^([^\s[\]]{1,20})\]/g;

function namesCalled(run: Inline): string[] {
  if (run.type === "footnoteCall") return [run.name];
  return run.type === "text" ? [...run.text.matchAll(strayCall)].map(([, name]) => name) : [];
}

export function footnoteFindings({ tree, provisions, isComplete }: Outline): Finding[] {
  const findings: Finding[] = [];
  const notes = new Map<string, { provision: string; block: number }>();
  for (const { kind, section, address, index } of provisions) {
    if (kind !== "note") continue;
    const name = section.replace(/^note /, "");
    const place = { provision: address, block: index };
    if (!notes.has(name)) notes.set(name, place);
    else
      findings.push({
        severity: "error",
        key: "checks.footnoteRepeated",
        values: { name },
        ...place,
      });
  }
  // Footnotes are written after the text, so an omission at its end can hold any of them.
  const last = provisions.findLast(({ section }) => !section.startsWith("note "));
  const mayHideNotes = last !== undefined && hasOmission(tree.blocks[last.index]);
  const called = new Set<string>();
  for (const { address, index } of provisions) {
    for (const name of new Set(runsOf(tree.blocks[index]).flatMap(namesCalled))) {
      called.add(name);
      if (notes.has(name) || mayHideNotes) continue;
      const place = { provision: address, block: index };
      findings.push({
        severity: "error",
        key: "checks.footnoteMissing",
        values: { name },
        ...place,
      });
    }
  }
  for (const [name, place] of isComplete ? notes : []) {
    if (called.has(name)) continue;
    findings.push({
      severity: "warning",
      key: "checks.footnoteUncalled",
      values: { name },
      ...place,
    });
  }
  return findings;
}
