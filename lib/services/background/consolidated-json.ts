import { finalNumber } from "../../records/bureau-work";
import { type Dossier, standingTexts } from "../../records/dossier";
import type { SubmittedComment } from "../../records/submission";
import { groupBy } from "../../redline/merge/content";
import type { Language } from "../../text/language";
import { compositesOf } from "../board/composite-sentences";
import { conflictsOf, countsOf } from "../board/consolidate";
import { finalMarkdown } from "../board/final-draft";
import { readDossiers } from "../board/read";
import type { Context } from "../context";
import { readDocument } from "../meetings/read-document";

// The API's answers that hold every comment. They run to tens of megabytes, so a worker writes
// their bytes. app/api/v1/consolidated.ts describes them, and a test holds the two equal.

function commentFields(comment: SubmittedComment): object {
  const { id, receipt, administration, cosigners, language, rule, provision, position } = comment;
  const { text, proposedText, kind, quote, textLanguage, ruledTimely } = comment;
  const author = { id, receipt, administration, cosigners, ruledTimely, language };
  return { ...author, rule, provision, position, text, proposedText, kind, quote, textLanguage };
}

function ruleFields(dossier: Dossier): object {
  const responses = new Map(
    dossier.responses.map(({ commentId, verdict, reasons }) => [commentId, { verdict, reasons }]),
  );
  const translations = new Map(
    groupBy(dossier.translations, ({ commentId }) => commentId).map((own) => [
      own[0].commentId,
      own.map(({ language, text, proposedText }) => ({ language, text, proposedText })),
    ]),
  );
  const composites = compositesOf(dossier);
  return {
    circular: dossier.circular.id,
    rule: dossier.revision.rule,
    marker: dossier.revision.marker,
    deferredAt: dossier.deferredAt,
    counts: countsOf(dossier.comments),
    comments: dossier.comments.map((comment) => ({
      ...commentFields(comment),
      response: responses.get(comment.id),
      translations: translations.get(comment.id) ?? [],
    })),
    late: dossier.late.map(commentFields),
    conflicts: conflictsOf(dossier),
    ...(composites.length > 0 && { composites }),
    finalSave: finalNumber(dossier.finals),
    finalDraft: Object.fromEntries(
      standingTexts(dossier).map((text) => [text.language, finalMarkdown(dossier, text)]),
    ),
  };
}

function jsonBytes(answer: object): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(JSON.stringify(answer));
}

export async function consolidatedJson(
  context: Context,
  circular: string,
  names?: Language,
): Promise<Uint8Array<ArrayBuffer>> {
  return jsonBytes({ rules: (await readDossiers(context, circular, names)).map(ruleFields) });
}

export async function documentJson(
  context: Context,
  meeting: string,
  wanted: string,
  names?: Language,
): Promise<Uint8Array<ArrayBuffer>> {
  const document = await readDocument(context, meeting, wanted, names);
  const { dossiers, revision, latest, issuedAt, hash } = document;
  return jsonBytes({ rules: dossiers.map(ruleFields), revision, latest, issuedAt, hash });
}
