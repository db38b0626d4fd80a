import type { Catalogue } from "../../messages/catalogue";
import type { Values } from "../../messages/translator";
import type { Warning } from "./reading";

export type WarningName = keyof Catalogue["importer"];

export type Warn = (line: number, name: WarningName, values?: Values) => void;

/** Collects what is ambiguous or damaged, as the reading goes. */
export class Warnings {
  private readonly found = new Map<string, Warning>();

  about(rule?: string): Warn {
    return (line, name, values) =>
      this.add({ line, key: `importer.${name}`, ...(values && { values }), ...(rule && { rule }) });
  }

  add(warning: Warning): void {
    this.found.set(JSON.stringify([warning.line, warning.key, warning.values]), warning);
  }

  inOrder(): Warning[] {
    return [...this.found.values()].sort((first, second) => first.line - second.line);
  }
}

/** Enough of a text, around a place in it, to find that place. */
export function excerpt(text: string, from = 0, to = from + 40): string {
  const margin = 24;
  const [start, end] = [Math.max(from - margin, 0), Math.min(to, from + 80) + margin];
  let shown = text.slice(start, end);
  if (start > 0) shown = `…${shown.replace(/^\S{0,12}\s/, "")}`;
  if (end < text.length) shown = `${shown.replace(/\s\S{0,12}$/, "")}…`;
  return shown.replace(/\s+/g, " ").trim();
}
