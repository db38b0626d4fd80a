import { viewSaving } from "@/app/components/comments/drafting/draft-view";
import { answerAutosave } from "@/app/server/answer-autosave";
import { saveComment } from "@/lib/services/submissions/save-comment";

export const POST = answerAutosave("comment", async (context, id, sent, { translate }) =>
  viewSaving(await saveComment(context, id, sent), translate),
);
