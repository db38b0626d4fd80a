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
    return [...this.found.values()].sort((first, second) => first.line - second.line);
  }
}
