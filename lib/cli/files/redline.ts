import { basename } from "node:path";
import type { Command } from "commander";
import { writePublication } from "../../jobs/write-publication";
import { readPair, redlineMarkdown } from "../../redline/markdown";
import { inFile, isFolder } from "../../services/files";
import type { RedlineFlags } from "../redline";
import { translate } from "../words";
import { readTextOrWord } from "./documents";
import { documentsIn, writeEach } from "./folders";
import { writeResult } from "./output";

/** A side that is missing is an empty text. */
async function redlineOf(
  paths: readonly (string | undefined)[],
  { format, full }: RedlineFlags,
): Promise<string | Uint8Array> {
  const [before, after] = await Promise.all(
    paths.map(async (path) => (path ? (await readTextOrWord(path, "accept")).markdown : "")),
  );
  return inFile(paths.filter(Boolean).join(", "), async () => {
    if (format === "md") return redlineMarkdown(before, after, { full });
    const { rule, language, redline } = readPair(before, after);
    const title = rule ?? basename(paths[1] ?? paths[0] ?? "").replace(/\.[a-z]+$/i, "");
    const comparison = { title, language, redline, full };
    if (format === "html") return (await import("../../formats/html/page")).redlinePage(comparison);
    const { redlinePublication } = await import("../../services/exports/redline");
    return writePublication(redlinePublication(comparison), format);
  });
}

export async function redline(
  before: string,
  after: string,
  options: RedlineFlags,
  command: Command,
): Promise<void> {
  const { output, format } = options;
  const isText = format === "md" || format === "html";
  if (!output && !isText && process.stdout.isTTY) command.error(translate("exports.outputNeeded"));
  const folders = [await isFolder(before), await isFolder(after)];
  if (!folders.includes(true))
    return writeResult(await redlineOf([before, after], options), output);
  if (folders.includes(false)) command.error(translate("commands.fileAndFolder"));
  if (!output) command.error(translate("commands.outputNeeded"));

  const sides = [await documentsIn(before), await documentsIn(after)];
  const names = [...new Set(sides.flatMap((side) => [...side.keys()]))];
  await writeEach({ names, inputs: [before, after], output, ending: format }, (name) => {
    const paths = sides.map((side) => side.get(name));
    if (paths.includes(undefined))
      console.error(translate("commands.unpaired", { path: paths.join("") }));
    return redlineOf(paths, options);
  });
}
