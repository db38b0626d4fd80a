import { treeOf } from "../../drafting/parsed";
import type { WordReading } from "../../formats/docx/read/read";
import { type FileWarning, leftOut } from "../../formats/file-text";
import { commentPlacer, proposalsBetween } from "../../import/word-proposals";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import { loadCircular } from "../../records/circular";
import { provisionsOf } from "../../text/provisions";
import type { Context } from "../context";
import { editsTo, formulaWarnings, type Read, withoutLibreOfficeSigns } from "../drafts/word-edits";
import { longestQuote, type UnsentContent } from "./comment";
import { changeDrafts } from "./drafting";
import { addUnsent } from "./unsent";
import { type FileOrigin, originOf } from "./word-origin";

export interface WordImport {
  readonly rule: string;
  readonly changes: number;
  readonly comments: number;
  /** The drafts that were made. Those already there, from an earlier upload, are not made again. */
  readonly added: number;
  /** Made from the text as it stood before a corrigendum. Its drafts are on that text. */
  readonly older: boolean;
  readonly guessed: boolean;
  readonly warnings: readonly FileWarning[];
}

/** The first Word comment on a changed provision gives the reasons for that change. Any other stands alone. */
function draftsOf(
  { revision, text }: FileOrigin,
  proposals: ReadonlyMap<number, string>,
  file: WordReading,
): UnsentContent[] {
  const provisions = provisionsOf(text.proposed);
  const on = (index: number): UnsentContent => ({
    revisionId: revision.id,
    rule: revision.rule,
    provision: provisions[index].address,
    textLanguage: text.language,
    position: "question",
    kind: null,
    quote: null,
    text: "",
    proposedText: null,
  });
  const amendments = new Map(
    [...proposals].map(([index, proposedText]): [number, UnsentContent] => [
      index,
      { ...on(index), position: "amend", proposedText },
    ]),
  );
  const others: UnsentContent[] = [];
  const placeOf = commentPlacer(text.proposed, file);
  for (const comment of file.comments) {
    const index = placeOf(comment);
    const said = {
      text: comment.text.trim(),
      quote: comment.quoted.trim().slice(0, longestQuote) || null,
    };
    const amendment = amendments.get(index);
    if (amendment && !amendment.text) amendments.set(index, { ...amendment, ...said });
    else if (said.text) others.push({ ...on(index), ...said });
  }
  return [...amendments.values(), ...others];
}

/** Turns a circulated Rule, edited in Word with or without tracking, into unsent drafts. */
export async function importWord(
  context: Context,
  id: string,
  bytes: Uint8Array,
  read: Read,
): Promise<WordImport> {
  const { database, actor } = context;
  demand(actor, "comment");
  const circular = await loadCircular(database, actor, id);
  const file = withoutLibreOfficeSigns(await read(bytes));
  const origin = await originOf(database, circular, file);
  const {
    revision: { rule, id: revisionId },
    text,
    guessed,
  } = origin;
  const edited = await editsTo({ ...text, title: rule, savedAt: circular.now }, file, read);
  const proposals = proposalsBetween(treeOf(text.markdown), treeOf(edited));
  const drafts = draftsOf(origin, proposals, file);
  const limit = limits.commentCharacters;
  const long = drafts.find(
    (draft) => Math.max(draft.text.length, draft.proposedText?.length ?? 0) > limit,
  );
  if (long)
    throw new Refusal(
      "too-large",
      "submissions.fileCommentTooLong",
      { provision: long.provision ?? "", limit },
      "file",
    );
  const added = await changeDrafts(context, id, (drafting) =>
    addUnsent(drafting.transaction, drafting, drafting.circular, drafts),
  );
  return {
    rule,
    changes: proposals.size,
    comments: file.comments.length,
    added,
    older: !circular.revisions.some((each) => each.id === revisionId),
    guessed,
    warnings: [
      ...leftOut({ ...file, comments: [] }),
      ...formulaWarnings(file, text.markdown, edited),
    ],
  };
}
