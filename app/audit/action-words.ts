import { catalogues, type MessageKey } from "@/lib/messages/catalogue";
import type { Translate } from "@/lib/messages/translator";

/** The log is permanent, so it may hold an action that the catalogue no longer has. */
export function actionInWords(action: string, translate: Translate): string {
  return Object.hasOwn(catalogues.en.record, `action.${action}`)
    ? translate(`record.action.${action}` as MessageKey)
    : action;
}
