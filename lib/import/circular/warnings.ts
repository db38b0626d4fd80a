import type { WordPlace } from "../../formats/printed-text";
import type { WarningName } from "../../messages/catalogue";
import type { Values } from "../../messages/translator";
import type { Warning } from "./reading";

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
    return located([...this.found.values()]);
  }
}

/** In order, and in a Word file each with the words at its place. */
export function located(warnings: readonly Warning[], places?: readonly WordPlace[]): Warning[] {
  const sorted = warnings.toSorted((first, second) => first.line - second.line);
  if (!places) return sorted;
  let at = 0;
  return sorted.map((warning) => {
    while (at + 1 < places.length && places[at + 1].line <= warning.line) at++;
    return { near: places[at].near, ...warning };
  });
}
