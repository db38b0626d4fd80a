import { Prisma } from "../store/generated/client";

// For queries across all circulars, which cannot load each one as `loadCircular` does.
// test/records/in-sql.test.ts holds each of these equal to the loader that it restates.

/** The deadline in force of the row named `circular`. An extension is always later. */
export const deadlineInForce = Prisma.sql`greatest(circular.deadline,
  (SELECT max(deadline) FROM "Corrigendum" WHERE "circularId" = circular.id))`;

/** The ids of the revisions that a corrigendum replaced or withdrew. */
export const formerRevisionIds = Prisma.sql`
  SELECT revision.id FROM "Corrigendum" later
  JOIN "Revision" revision ON revision."circularId" = later."circularId"
  WHERE later.sequence > coalesce((SELECT sequence FROM "Corrigendum" WHERE id = revision."corrigendumId"), 0)
    AND (revision.rule = ANY(later."withdrawnRules")
      OR EXISTS (SELECT FROM "Revision" WHERE "corrigendumId" = later.id AND rule = revision.rule))`;

/** Of a submission on the row named `circular`. See `countsAsLate`. */
function countsAsTimely(name: string): Prisma.Sql {
  const row = Prisma.raw(name);
  return Prisma.sql`(${row}."receivedAt" <= ${deadlineInForce} OR ${row}.receipt IN (
    SELECT receipt FROM "SubmissionAct" GROUP BY receipt
    HAVING count(*) FILTER (WHERE kind = 'ruleTimely') > count(*) FILTER (WHERE kind = 'revokeRuling')))`;
}

/** The receipts of the submissions that are superseded, withdrawn or returned. See `withStanding`. */
export const formerReceipts = Prisma.sql`
  SELECT receipt FROM "SubmissionAct" act WHERE act.kind IN ('withdraw', 'return')
  UNION ALL SELECT sent.receipt FROM "Submission" sent
  JOIN "Submission" later USING ("circularId", "administrationSymbol")
  JOIN "Circular" circular ON circular.id = later."circularId"
  WHERE (later."receivedAt", later.number) > (sent."receivedAt", sent.number)
    AND ${countsAsTimely("later")} AND ${countsAsTimely("sent")}`;

/** Of the row named `version`: no erratum has replaced it. See `notReplaced`. */
export const isStandingVersion = Prisma.sql`NOT EXISTS (SELECT FROM "ReplacedEntry" WHERE "versionId" = version.id)`;

/** Of the row named `decision`, likewise. */
export const isStandingDecision = Prisma.sql`NOT EXISTS (SELECT FROM "ReplacedEntry" WHERE "decisionId" = decision.id)`;

/** Of the row named `version`: a reconstruction is public once it has been circulated. */
export const isPublicVersion = Prisma.sql`${isStandingVersion} AND (version."reconstructedFromId" IS NULL
  OR version."reconstructedFromId" IN (SELECT id FROM "Circular" WHERE "publishedAt" IS NOT NULL)
  OR EXISTS (SELECT FROM "Revision" WHERE "baseId" = version.id))`;
