import { type CommentRow, writeCommentTable } from "@/lib/formats/xlsx/comments";

export const headings: CommentRow = {
  administration: "Administration",
  rule: "Rule",
  provision: "Provision",
  type: "Type",
  comment: "Comment",
  proposedChange: "Proposed change",
  response: "Response",
};

export function tableOf(...comments: string[]) {
  const row = {
    ...headings,
    administration: "XAA",
    rule: "9.10",
    proposedChange: "",
    response: "Noted",
  };
  const rows = comments.map((comment) => ({ ...row, comment }));
  return writeCommentTable({ title: "Comments on CCRR/25", language: "en", headings, rows });
}
