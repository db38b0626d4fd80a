import { Refusal } from "../../messages/refusal";
import type { Context } from "../context";
import { checkInput } from "../input";
import { readRule } from "../rules/read";
import { type ExportedFile, fileOf } from "./file";
import { type ExportFormat, exportKinds, type ExportTarget, valuesOf } from "./kinds";
import { publicationOf } from "./publication";
import { exportQuery } from "./query";
import { ruleMarkdown } from "./rules";
import { writePublication } from "./write";

/** A circular's id and a receipt say by themselves what they name. */
function stemOf(target: ExportTarget): string[] {
  if (target.kind === "circular") return [target.circular];
  return target.kind === "submission" ? [target.receipt] : [target.kind, ...valuesOf(target)];
}

/** One document as a file. Each is read through the service of its page, which checks who may. */
export async function exportDocument(
  context: Context,
  target: ExportTarget,
  sent: unknown = {},
): Promise<ExportedFile> {
  const formats: readonly ExportFormat[] = exportKinds[target.kind].formats;
  const query = checkInput(exportQuery, sent);
  const { format = formats[0], on } = query;
  if (!formats.includes(format)) {
    throw new Refusal(
      "invalid",
      "exports.wrongFormat",
      { format, formats: formats.join(", ") },
      "format",
    );
  }
  const stem = [...stemOf(target), on];
  if (target.kind === "rule" && format === "md") {
    const text = await readRule(context, target.rule, query);
    return fileOf([...stem, text.language], "md", ruleMarkdown(text));
  }
  const publication = await publicationOf(context, target, query);
  return fileOf(
    [...stem, publication.language],
    format,
    await writePublication(publication, format),
  );
}
