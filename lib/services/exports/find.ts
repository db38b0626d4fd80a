import { Refusal } from "../../messages/refusal";
import { circularId } from "../../records/circular";
import { loadMeeting } from "../../records/meeting";
import type { Context } from "../context";
import type { ExportTarget } from "./kinds";

async function boardDocument(
  { database }: Context,
  meeting: string,
  revision?: string,
): Promise<ExportTarget> {
  const { number } = await loadMeeting(database, meeting);
  const latest = (await database.boardDocument.count({ where: { meetingNumber: number } })) - 1;
  return { kind: "board-document", meeting, revision: revision ?? String(latest) };
}

async function announcement({ database }: Context, number: string): Promise<ExportTarget> {
  const found = await database.announcement.findUnique({ where: { number: Number(number) } });
  if (!found) throw new Refusal("not-found", "circulars.unknown", { circular: `CR/${number}` });
  return {
    kind: "announcement",
    meeting: String(found.meetingNumber),
    announcement: String(found.number),
  };
}

/** The document that a person names on the command line. No Rule has a colon in its id. */
export async function findExport(context: Context, typed: string): Promise<ExportTarget> {
  const name = typed.trim();
  const [word, first, second] = name.split(":") as [string, string?, string?];
  const prefix = word.toLowerCase();
  if (first !== undefined) {
    if (prefix === "consolidated") return { kind: prefix, circular: first };
    if (prefix === "summary") return { kind: prefix, meeting: first };
    if (prefix === "draft") return { kind: prefix, draft: first };
    if (prefix === "board") return boardDocument(context, first, second);
    if (prefix !== "editable") throw new Refusal("invalid", "exports.unknownName", { name });
    if (second === undefined) return { kind: "editable-draft", draft: first };
    return { kind: "editable-revision", circular: first, rule: second };
  }
  if (prefix === "rulebook") return { kind: prefix };
  const announced = /^CR[/ -]?(\d{1,9})$/i.exec(name);
  if (announced) return announcement(context, announced[1]);

  const id = circularId(name);
  const submission = await context.database.submission.findFirst({
    where: { receipt: { in: [name, name.toUpperCase(), id] } },
  });
  if (submission)
    return { kind: "submission", circular: submission.circularId, receipt: submission.receipt };
  const isCircular =
    id.startsWith("CCRR-") || (await context.database.circular.count({ where: { id } })) > 0;
  return isCircular ? { kind: "circular", circular: name } : { kind: "rule", rule: name };
}
