import { formerRevisionIds, isPublicVersion, isStandingDecision } from "../../records/in-sql";
import { compareRuleIds } from "../../text/rule-id";
import type { Context } from "../context";
import type { RuleText } from "./read";

export interface Related {
  /** The Rules whose text on that date cites this one. */
  readonly citedBy: readonly string[];
  /** Those of the Rules that it cites which exist, and so can be links. */
  readonly cites: readonly string[];
  /** The published circulars with a proposal on it that is still before the Board. */
  readonly proposals: readonly { readonly id: string; readonly number: string }[];
}

/** Only what the public may see, whoever asks. One query, since every Rule's page waits for it. */
export async function relatedTo(
  { database }: Context,
  { rule, on, version }: RuleText,
): Promise<Related> {
  const [related] = await database.$queryRaw<[Related]>`
    WITH public AS NOT MATERIALIZED (
      SELECT * FROM "Version" version WHERE ${isPublicVersion})
    SELECT
      ARRAY(SELECT rule FROM public citing WHERE cites @> ARRAY[${rule}::text] AND coalesce("appliesFrom", '') <= ${on}
        AND NOT EXISTS (SELECT FROM public later WHERE later.rule = citing.rule AND later.number > citing.number
          AND coalesce(later."appliesFrom", '') <= ${on})) AS "citedBy",
      ARRAY(SELECT cited FROM "Version", unnest(cites) AS cited
        WHERE id = ${version.id} AND EXISTS (SELECT FROM public WHERE rule = cited)) AS cites,
      coalesce((SELECT json_agg(json_build_object('id', id, 'number', number) ORDER BY date) FROM "Circular" circular
        WHERE id IN (SELECT "circularId" FROM "Revision" WHERE rule = ${rule} AND id NOT IN (${formerRevisionIds}))
        AND NOT EXISTS (SELECT FROM "Decision" decision JOIN "Revision" revision ON revision.id = "revisionId"
          WHERE "circularId" = circular.id AND rule = ${rule} AND outcome <> 'deferred' AND ${isStandingDecision})), '[]') AS proposals`;
  return { ...related, citedBy: related.citedBy.toSorted(compareRuleIds) };
}
