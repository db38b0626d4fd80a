import { demand } from "../../procedure/roles";
import type { Context } from "../context";
import { changeDrafts } from "./drafting";
import { unsentFingerprint } from "./our-submission";
import type { Receipt } from "./receive";
import { submitUnsent } from "./submit-unsent";
import { addUnsent, loadUnsent, type UnsentComment } from "./unsent";

const blank = {
  provision: null,
  kind: null,
  quote: null,
  text: "",
  proposedText: null,
  textLanguage: null,
};

/** Drafts support for every Rule on which the administration has drafted nothing, and gives all its drafts. */
export function draftSupport(context: Context, id: string): Promise<UnsentComment[]> {
  return changeDrafts(context, id, async (drafting) => {
    const { transaction, circular, administration } = drafting;
    const drafted = new Set(
      (await loadUnsent(transaction, administration, circular)).map(({ rule }) => rule),
    );
    const supports = circular.revisions
      .filter(({ rule }) => !drafted.has(rule))
      .map(({ id: revisionId, rule }) => ({
        ...blank,
        revisionId,
        rule,
        position: "support" as const,
      }));
    await addUnsent(transaction, drafting, circular, supports);
    return loadUnsent(transaction, administration, circular);
  });
}

/** Submits support for every Rule in one step. Any other draft stops it, since nobody has reviewed that. */
export async function supportCircular(
  context: Context,
  id: string,
  sent: { readonly language?: string; readonly key?: string },
): Promise<Receipt> {
  demand(context.actor, "submit");
  const arrived = performance.now();
  const drafts = await draftSupport(context, id);
  const bare = drafts.map((draft) => ({ ...draft, ...blank, position: "support" as const }));
  return submitUnsent(
    context,
    id,
    { ...sent, reviewed: unsentFingerprint(bare) },
    undefined,
    arrived,
  );
}
