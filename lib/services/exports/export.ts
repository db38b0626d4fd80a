import { strToU8, zipSync } from "fflate";
import { writeCommentTable } from "../../formats/xlsx/comments";
import { type PublicationFormat, writePublication } from "../../jobs/write-publication";
import { Refusal } from "../../messages/refusal";
import type { Context } from "../context";
import { checkInput } from "../input";
import { exportRulebookFolder } from "../rules/export-folder";
import { readRule } from "../rules/read";
import { ruleAsAkn, rulebookAsAkn } from "./akoma-ntoso";
import { commentTable } from "./comment-table";
import { type ExportedFile, fileOf } from "./file";
import { type ExportFormat, exportKinds, exportQuery, type ExportTarget, valuesOf } from "./kinds";
import { publicationOf } from "./publication";
import { ruleMarkdown, rulesInForce } from "./rules";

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
  const { format = formats[0], on, lang } = query;
  if (!formats.includes(format)) {
    throw new Refusal(
      "invalid",
      "exports.wrongFormat",
      { format, formats: formats.join(", ") },
      "format",
    );
  }
  const stem = [...stemOf(target), on];
  if (target.kind === "rule" && (format === "md" || format === "akn")) {
    const text = await readRule(context, target.rule, query);
    const name = [...stem, text.language];
    return format === "md"
      ? fileOf(name, "md", ruleMarkdown(text))
      : fileOf(name, "xml", ruleAsAkn(text));
  }
  if (target.kind === "rulebook" && format === "akn") {
    return fileOf([...stem, lang], "xml", rulebookAsAkn(await rulesInForce(context, query), lang));
  }
  if (target.kind === "rulebook" && format === "md") {
    const files = (await exportRulebookFolder(context)).map(({ path, text }) => [
      path,
      strToU8(text),
    ]);
    return fileOf([target.kind], "zip", zipSync(Object.fromEntries(files)));
  }
  const hasComments =
    target.kind === "circular" || target.kind === "submission" || target.kind === "consolidated";
  if (hasComments && format === "xlsx") {
    return fileOf(
      [...stem, "comments"],
      format,
      writeCommentTable(await commentTable(context, target, lang)),
    );
  }
  const printed = format as PublicationFormat;
  const publication = await publicationOf(context, target, query);
  return fileOf(
    [...stem, publication.language],
    printed,
    await writePublication(publication, printed),
  );
}
