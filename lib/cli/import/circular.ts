import type { Problem } from "../../drafting/problem";
import type { CircularReading } from "../../import/circular/reading";
import { readCircularFile } from "../../import/circular-file";
import { inFile } from "../../services/files";
import { printWarning } from "../files/documents";
import type { ImportOptions } from "../import";
import { withStore } from "../with-store";
import { translate } from "../words";

function asJson(
  { revisions, warnings, ...circular }: CircularReading,
  problems: readonly Problem[],
): object {
  return {
    ...circular,
    revisions: revisions.map(({ reasons, ...revision }) => ({
      ...revision,
      reasons: reasons.map(({ markdown }) => markdown),
      reasonsFor: reasons.map(({ provision }) => provision ?? null),
    })),
    warnings: warnings.map(({ line, near, rule, key, values }) => ({
      line,
      near,
      rule,
      message: translate(key, values),
    })),
    checks: problems.map(({ severity, rule, provision, key, values }) => {
      return { severity, rule, provision, message: translate(key, values) };
    }),
  };
}

function asText({ number, date, deadline, subject, revisions }: CircularReading): string {
  const lines = revisions.map(
    ({ annex, marker, rule }) =>
      `  ${translate("terms.annex", { number: annex })}  ${marker} ${rule}`,
  );
  return [translate("commands.circularRead", { number, date, deadline }), subject, ...lines].join(
    "\n",
  );
}

export async function importCircularFile(
  path: string,
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<void> {
  const file = await inFile(path, () => readCircularFile(bytes, path));
  const outcome = options.dryRun
    ? undefined
    : await withStore(options, async (context) => {
        const { importCircular } = await import("../../services/circulars/import");
        return importCircular(context, file, options);
      });
  const { reading, problems } = outcome ?? { reading: file.reading, problems: [] };

  console.log(options.json ? JSON.stringify(asJson(reading, problems), null, 2) : asText(reading));
  if (!options.json) {
    for (const { line, near = "", key, values } of reading.warnings) {
      printWarning(file.places ? path : `${path}:${line}`, { near, key, values });
    }
    for (const { rule, key, values } of problems)
      console.error(`${rule ?? reading.number}: ${translate(key, values)}`);
  }
  if (outcome) {
    const state = options.publish ? "published" : outcome.created ? "imported" : "held";
    console.error(translate(`commands.circular.${state}`, { number: reading.number }));
  }
}
