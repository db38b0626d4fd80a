import { readFileSync } from "node:fs";
import path from "node:path";
import type { CircularReading, RevisionReading } from "@/lib/import/circular/reading";
import { readCircular } from "@/lib/import/circular-file";

export function fixture(name: string): string {
  return readFileSync(path.join(__dirname, "../../fixtures/circulars", `${name}.md`), "utf8");
}

/** Markdown with a blank line between its blocks. */
export function text(...blocks: string[]): string {
  return `${blocks.join("\n\n")}\n`;
}

export const heading = ["Circular Letter CCRR/900", "1 June 2026", "Subject: Draft Rules"];
export const timetable = "Send comments by 1 July 2026, for the 199th meeting, 3-7 August 2026.";

/** The blocks given stand on lines 11, 13, 15 and so on. */
export function readAnnex(...blocks: string[]): CircularReading {
  return readCircular(text(...heading, timetable, "# ANNEX 1", ...blocks));
}

/** The blocks given stand on lines 13, 15 and so on. Warnings are given as name and line. */
export function readRule(...blocks: string[]): RevisionReading & { warnings: string[] } {
  const reading = readAnnex("MOD 9.27", ...blocks);
  expect(reading.revisions).toHaveLength(1);
  const warnings = warningsOf(reading).filter(
    (one) => !/^(reasonsMissing|insertionsUnm)/.test(one),
  );
  return { ...reading.revisions[0], warnings };
}

export function warningsOf({ warnings }: CircularReading): string[] {
  return warnings.map(({ key, line }) => `${key.replace("importer.", "")} ${line}`);
}

export function markersOf({ revisions }: CircularReading): string[] {
  return revisions.map(({ marker, rule }) => `${marker} ${rule}`);
}
