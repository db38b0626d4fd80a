import { attachment } from "@/app/downloads/attachment";
import { download } from "@/lib/services/background/download";
import { mediaTypesOf } from "@/lib/services/exports/file";
import { type ExportKind, exportTargetOf, queryFor } from "@/lib/services/exports/kinds";
import { defineEndpoint, type Endpoint } from "../endpoint";

/** A path's parameters are in the order of its kind's names. */
const routes: Record<ExportKind, Pick<Endpoint, "path" | "summary" | "needs">> = {
  rule: { path: "/rules/{id}/export", summary: "A Rule on a date, as a file" },
  rulebook: {
    path: "/rulebook/export",
    summary: "The Rules in force on a date; in Markdown, a ZIP of every version",
  },
  circular: {
    path: "/circulars/{id}/export",
    summary: "A circular as a file",
  },
  submission: {
    path: "/circulars/{id}/submissions/{receipt}/export",
    summary: "A submission as a file",
  },
  consolidated: {
    path: "/circulars/{id}/consolidated/export",
    summary: "The consolidated draft as a file",
    needs: "review",
  },
  "board-document": {
    path: "/meetings/{number}/documents/{revision}/export",
    summary: "An issued Board document as a file",
  },
  summary: {
    path: "/meetings/{number}/summary/export",
    summary: "The summary of decisions as a file",
  },
  announcement: {
    path: "/meetings/{number}/announcements/{announcement}/export",
    summary: "A circular of series CR as a file",
  },
  draft: { path: "/drafts/{id}/export", summary: "A draft as a file", needs: "draft" },
  "editable-revision": {
    path: "/circulars/{id}/rules/{rule}/editable",
    summary: "One Rule as circulated, to be edited in Word",
  },
  "editable-draft": {
    path: "/drafts/{id}/editable",
    summary: "A draft's text, to be edited in Word",
    needs: "draft",
  },
};

export const exportEndpoints: readonly Endpoint[] = (Object.keys(routes) as ExportKind[]).map(
  (kind) =>
    defineEndpoint({
      ...routes[kind],
      method: "GET",
      query: queryFor(kind),
      answer: mediaTypesOf(kind),
      handle: async ({ context, params, sent }) =>
        attachment(await download(context, exportTargetOf(kind, Object.values(params))!, sent)),
    }),
);
