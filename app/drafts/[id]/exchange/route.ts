import { answerAutosave } from "@/app/server/answer-autosave";
import { exchangeSave } from "@/lib/services/drafts/exchange";

export const POST = answerAutosave("draft", exchangeSave);
