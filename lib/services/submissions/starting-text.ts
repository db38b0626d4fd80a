import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { loadCircular } from "../../records/circular";
import { circulatedTexts } from "../../records/circulated-text";
import {
  blocksInForce,
  type ProposedChange,
  proposedChangeOf,
} from "../../records/proposed-change";
import { standingAlone } from "../../redline/merge/fit";
import { provisionMarkdown } from "../../redline/merge/proposal";
import type { Language } from "../../text/language";
import { writeMarkdown } from "../../text/markdown/write";
import type { Context } from "../context";
import { checkInput, languageInput } from "../input";
import { anchorComments, commentInput } from "./comment";

/** What a proposal starts from, as Markdown. Each text is empty where it lacks the provision. */
export interface StartingText {
  readonly language: Language;
  readonly circulated: string;
  readonly inForce: string;
}

const input = z.object({
  ...commentInput.pick({ rule: true, revisionId: true, provision: true }).shape,
  language: languageInput,
});

function inForceAt(change: ProposedChange): string {
  const { text, entry, index } = change;
  if (entry === undefined) return writeMarkdown(text.inForce);
  // Where the Bureau split a paragraph, the former one takes the place of the first part alone.
  if (index !== undefined && text.redline.entries[entry].after.indexOf(index) > 0) return "";
  return writeMarkdown({ blocks: blocksInForce(change).map(standingAlone) });
}

export async function readStartingText(
  { database, actor }: Context,
  id: string,
  sent: unknown,
): Promise<StartingText> {
  const { language, ...place } = checkInput(input, sent);
  const circular = await loadCircular(database, actor, id);
  const [{ revisionId, rule, provision }] = await anchorComments(
    database,
    circular,
    [{ ...place, position: null }],
    (_index, name) => name,
  );
  const texts = await circulatedTexts(database, revisionId);
  const change = proposedChangeOf(texts, { language, provision, proposedText: "" });
  if (!change)
    throw new Refusal(
      "invalid",
      "submissions.unknownProvision",
      { rule, provision: provision ?? "" },
      "provision",
    );
  const { text, index, suppressed } = change;
  const whole = suppressed ? "" : text.markdown;
  return {
    language: text.language,
    circulated: index === undefined ? whole : provisionMarkdown(text.proposed, index),
    inForce: inForceAt(change),
  };
}
