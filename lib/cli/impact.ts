import type { Command } from "commander";
import { addressInWords } from "../text/address-words";
import { type DataOption, dataOption, withStore } from "./with-store";
import { translate } from "./words";

interface ImpactOptions extends DataOption {
  readonly json?: boolean;
  readonly on?: string;
}

async function report(provisions: string[], options: ImpactOptions): Promise<void> {
  const { impactOf } = await import("../services/rules/impact");
  const impacts = await withStore(options, (context) =>
    impactOf(context, { provisions, on: options.on }),
  );
  if (options.json) return console.log(JSON.stringify(impacts, null, 2));
  if (impacts.length === 0)
    console.error(translate("rulebook.uncited", { provisions: provisions.join(", ") }));
  for (const { rule, paragraphs } of impacts) {
    for (const { provision, cites } of paragraphs) {
      const place = addressInWords(provision, translate).replaceAll("\u00a0", " ");
      console.log(`${translate("terms.rule", { rule })} ${place}\t${cites.join(", ")}`);
    }
  }
}

export function addImpact(program: Command): void {
  program
    .command("impact <provision...>")
    .description(translate("commands.impact"))
    .option("--on <date>", translate("commands.on"))
    .option("--json", translate("commands.json"))
    .addOption(dataOption())
    .action(report);
}
