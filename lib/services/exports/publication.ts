import type { Publication } from "../../formats/publication";
import type { Context } from "../context";
import { readRule } from "../rules/read";
import { circularPublication } from "./circular";
import { boardPublication, consolidatedPublication } from "./consolidated";
import { draftPublication } from "./draft";
import { editableDraft, editableRevision } from "./editable";
import type { ExportQuery, ExportTarget } from "./kinds";
import { announcementPublication, summaryPublication } from "./meetings";
import { bookPublication } from "./rulebook";
import { rulePublication } from "./rules";
import { submissionPublication } from "./submission";

/** Each reads through the service that its page uses, and so shows no more than that page. */
export async function publicationOf(
  context: Context,
  target: ExportTarget,
  query: ExportQuery = {},
): Promise<Publication> {
  switch (target.kind) {
    case "rule":
      return rulePublication(await readRule(context, target.rule, query), query);
    case "rulebook":
      return bookPublication(context, query);
    case "circular":
      return circularPublication(context, target.circular, query);
    case "submission":
      return submissionPublication(context, target.circular, target.receipt, query);
    case "consolidated":
      return consolidatedPublication(context, target.circular, query);
    case "board-document":
      return boardPublication(context, target.meeting, target.revision, query);
    case "summary":
      return summaryPublication(context, target.meeting, query);
    case "announcement":
      return announcementPublication(context, target.meeting, target.announcement, query);
    case "draft":
      return draftPublication(context, target.draft, query);
    case "editable-revision":
      return editableRevision(context, target.circular, target.rule, query);
    case "editable-draft":
      return editableDraft(context, target.draft, query);
  }
}
