import type { BoardDocument } from "../store/generated/client";
import type { BureauWork } from "./bureau-work";
import type { Dossier } from "./dossier";

/** One Rule of an issued Board document. Revisions and comments never change, so ids stand for them. */
export interface FrozenRule extends BureauWork {
  readonly circularId: string;
  readonly revisionId: string;
  readonly comments: readonly string[];
  readonly late: readonly string[];
  /** Symbols by receipt. A document that lacks this shows today's co-signers. */
  readonly cosigners?: Readonly<Record<string, readonly string[]>>;
  readonly deferredAt?: Dossier["deferredAt"];
  /** By receipt, why the Bureau ruled it timely. Absent where there is none. */
  readonly ruledTimely?: Readonly<Record<string, string>>;
}

function rulingsOn(comments: Dossier["comments"]): FrozenRule["ruledTimely"] {
  const ruled = comments.flatMap(({ receipt, ruledTimely }) =>
    ruledTimely ? [[receipt, ruledTimely]] : [],
  );
  return ruled.length > 0 ? Object.fromEntries(ruled) : undefined;
}

export function frozenRuleOf(dossier: Dossier): FrozenRule {
  const { circular, revision, comments, late, responses, translations, finals } = dossier;
  return {
    circularId: circular.id,
    revisionId: revision.id,
    comments: comments.map(({ id }) => id),
    late: late.map(({ id }) => id),
    cosigners: Object.fromEntries(
      [...comments, ...late].map(({ receipt, cosigners }) => [
        receipt,
        cosigners.map(({ symbol }) => symbol),
      ]),
    ),
    ruledTimely: rulingsOn(comments),
    deferredAt: dossier.deferredAt,
    responses,
    translations,
    finals,
  };
}

export function frozenRulesOf({ content }: Pick<BoardDocument, "content">): FrozenRule[] {
  return JSON.parse(content) as FrozenRule[];
}
