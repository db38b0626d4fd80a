import type { Command } from "commander";
import { resolveMarkdown } from "../../redline/markdown";
import type { Resolution } from "../../redline/resolve";
import { inFile, isFolder } from "../../services/files";
import type { ResolveOptions } from "../redline";
import { translate } from "../words";
import { readTextOrWord } from "./documents";
import { documentsIn, writeEach } from "./folders";
import { writeResult } from "./output";

async function resolved(path: string, resolution: Resolution, basePath?: string): Promise<string> {
  const base = basePath === undefined ? undefined : (await readTextOrWord(basePath)).markdown;
  const { markdown, format } = await readTextOrWord(path, resolution, base);
  if (format === "word") return markdown;
  return inFile(path, () => resolveMarkdown(markdown, resolution, { base }));
}

export async function resolve(
  path: string,
  options: ResolveOptions,
  command: Command,
): Promise<void> {
  const { accept, reject, base, output } = options;
  if (accept === reject) command.error(translate("commands.acceptOrReject"));
  const resolution = accept ? "accept" : "reject";
  const folder = await isFolder(path);
  if (base && folder !== (await isFolder(base))) command.error(translate("commands.fileAndFolder"));
  if (!folder) return writeResult(await resolved(path, resolution, base), output);
  if (!output) command.error(translate("commands.outputNeeded"));

  const documents = await documentsIn(path);
  const bases = base ? await documentsIn(base) : undefined;
  const batch = {
    names: [...documents.keys()],
    inputs: [path, base ?? path],
    output,
    ending: "md",
  };
  await writeEach(batch, (name) =>
    resolved(documents.get(name) ?? name, resolution, bases?.get(name)),
  );
}
