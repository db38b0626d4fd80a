import { operator } from "../../procedure/roles";
import { frozenRulesOf } from "../../records/board-document";
import {
  type DocumentKey,
  type DocumentPart,
  loadContents,
  storeParts,
} from "../../records/document-part";
import { lock } from "../../store/lock";
import { type Context, transact, type Work } from "../context";
import { partsOf } from "./divide-document";
import { thawRule } from "./thaw";

/**
 * Version 0.1.0 stored no parts, and computed a Board document whenever it was read. This computes
 * one once more, by the merge of that version, and seals it. It does nothing to any other.
 */
export async function sealReleased(
  { transaction, actor, record }: Work,
  key: DocumentKey,
): Promise<void> {
  await lock(transaction, `meeting ${key.meetingNumber}`);
  if (await loadContents(transaction, key)) return;
  const document = await transaction.boardDocument.findFirstOrThrow({ where: key });
  const reader = { database: transaction, actor };
  const parts: DocumentPart[][] = [];
  for (const frozen of frozenRulesOf(document)) {
    const shown = await thawRule(reader, frozen);
    const issued = await thawRule(reader, frozen, { returned: "included" });
    parts.push(
      partsOf(
        { ...shown.dossier, mergeRules: "first" },
        { ...issued.dossier, mergeRules: "first" },
      ),
    );
  }
  await storeParts(transaction, key, parts.flat());
  record({
    action: "boardDocument.seal",
    subject: String(key.meetingNumber),
    details: { revision: key.revision },
  });
}

/** For a reader, who should not wait for a lock once the document is sealed. */
export async function sealReleasedDocument({ database }: Context, key: DocumentKey): Promise<void> {
  if (await loadContents(database, key)) return;
  await transact({ database, actor: operator }, (work) => sealReleased(work, key));
}
