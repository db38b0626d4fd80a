import { z } from "zod";
import { may } from "../../procedure/roles";
import { type Administration, namedIn, type Names } from "../../records/administration";
import { formerReceipts, formerRevisionIds, isPublicVersion } from "../../records/in-sql";
import { Prisma } from "../../store/generated/client";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import type { Page } from "../page";
import { catchUp } from "./catch-up";
import type { Kind } from "./entries";
import { type Extract, extractOf } from "./extract";
import { foldedPhrase, type Sought, soughtBy, tsquery } from "./terms";

export const kinds = ["rule", "circular", "decision", "comment", "response"] as const;

export const searchQuery = z.object({
  q: requiredText(200).describe("Words, and phrases in quotation marks"),
  kind: z.enum(kinds).optional(),
  lang: languageInput.default("en"),
  limit: z.coerce.number().int().min(1).max(100).default(10),
  offset: z.coerce.number().int().min(0).max(100_000).default(0),
});

export interface Hit {
  readonly kind: Kind;
  readonly language: Language;
  readonly rule: string | null;
  readonly circularId: string | null;
  /** Set for a text that does not apply yet. */
  readonly appliesFrom: string | null;
  /** For a comment on a circular and for its response, the submission's receipt. */
  readonly title: string;
  /** Of a decision, or of the circular of series CR that announces it. */
  readonly meeting: number | null;
  /** Of a circular of series CR, or of a comment on a Rule in force. Neither has a `circularId`. */
  readonly number: number | null;
  /** Of a comment, or of the comment that a response answers. */
  readonly administration?: Administration;
  readonly extract: Extract;
}

interface Row extends Omit<Hit, "extract" | "administration"> {
  readonly lines: string;
  readonly folded: string;
  readonly total: number;
  readonly partial: boolean;
  readonly sender: { readonly symbol: string; readonly names: Names } | null;
}

/** Of each kind. It covers a word that every Rule of a real rulebook holds in all six languages. */
const mostCandidates = 2000;

const today = Prisma.sql`to_char(now() AT TIME ZONE 'UTC', 'YYYY-MM-DD')`;

/** What makes two entries one result. */
const subjects: Record<Kind, Prisma.Sql> = {
  rule: Prisma.sql`rule`,
  circular: Prisma.sql`concat(coalesce("circularId", title), ' ', rule)`,
  decision: Prisma.sql`concat("circularId", ' ', rule, ' ', meeting, ' ', "sourceId")`,
  comment: Prisma.sql`title || "sourceId"`,
  response: Prisma.sql`title || "sourceId"`,
};

/** Only published circulars are indexed, but what stands, and what is public, changes afterwards. */
function isShown({ actor }: Context, kind: Kind): Prisma.Sql {
  if (kind === "decision") return Prisma.sql`true`;
  if (kind === "response") return Prisma.sql`title NOT IN (SELECT receipt FROM former)`;
  if (kind === "comment")
    return Prisma.sql`title NOT IN (SELECT receipt FROM former)
      AND "sourceId" NOT IN (SELECT "commentId" FROM "RuleCommentReturn")`;
  if (kind === "circular") return Prisma.sql`"sourceId" NOT IN (${formerRevisionIds})`;
  return Prisma.sql`("appliesUntil" IS NULL OR "appliesUntil" > ${today}) AND ("circularId" IS NULL
    OR EXISTS (SELECT FROM "Version" version WHERE id = "sourceId" AND (${may(actor, "draft")} OR ${isPublicVersion})))`;
}

/**
 * The kind is a literal, so that its own index serves. The words are a subquery, so that the planner
 * cannot see how common they are and read the whole table instead.
 */
function candidatesOf(context: Context, kind: Kind, { phrases }: Sought): Prisma.Sql {
  const holdsPhrases = phrases.map(
    (words) => Prisma.sql`strpos(folded, ${foldedPhrase(words)}) > 0`,
  );
  const conditions = Prisma.join([isShown(context, kind), ...holdsPhrases], " AND ");
  return Prisma.sql`(
    SELECT ${kinds.indexOf(kind)}::int AS rank, (${subjects[kind]}) COLLATE "C" AS subject,
      kind, "sourceId", language, "appliesFrom", title FROM "SearchEntry"
    WHERE kind = ${Prisma.raw(`'${kind}'`)} AND words @@ (SELECT query FROM sought) AND ${conditions}
    LIMIT ${mostCandidates})`;
}

/** In the order of `kinds`. Each shows once, in the reader's language if it can. */
export async function search(
  context: Context,
  sent: unknown,
): Promise<Page<Hit> & { partial?: boolean }> {
  const { database } = context;
  const { q, kind, lang, limit, offset } = checkInput(searchQuery, sent);
  const [sought] = await Promise.all([soughtBy(database, q, lang), catchUp(database)]);
  const { terms } = sought;
  if (terms.length === 0) return { items: [], total: 0 };
  const candidates = (kind ? [kind] : kinds).map((each) => candidatesOf(context, each, sought));
  const rows = await database.$queryRaw<Row[]>`
    WITH sought AS (SELECT ${tsquery(terms)}::tsquery AS query), former AS (${formerReceipts}), candidates AS (
      ${Prisma.join(candidates, " UNION ALL ")}
    ), found AS (
      SELECT DISTINCT ON (subject, rank) * FROM candidates
      ORDER BY subject, rank, language <> ${lang}, "appliesFrom" COLLATE "C" NULLS FIRST, language COLLATE "C"
    ), shown AS (
      SELECT rank, subject, kind, "sourceId", language, count(*) OVER ()::int AS total,
        kind IN ('rule', 'circular') AND title ILIKE ${`%${terms[0].word}%`} AS titled FROM found
      ORDER BY rank, titled DESC, subject LIMIT ${limit} OFFSET ${offset}
    )
    SELECT kind, language, rule, "circularId", meeting, number, title, lines, folded, total,
      (SELECT json_build_object('symbol', symbol, 'names', names) FROM "Administration"
        WHERE symbol = "administrationSymbol") AS sender,
      EXISTS (SELECT FROM candidates GROUP BY rank HAVING count(*) = ${mostCandidates}) AS partial,
      CASE WHEN "appliesFrom" > ${today} THEN "appliesFrom" END AS "appliesFrom"
    FROM shown JOIN "SearchEntry" USING (kind, "sourceId", language) ORDER BY rank, titled DESC, subject`;
  const total = rows.at(0)?.total ?? 0;
  return {
    items: rows.map(({ lines, folded, sender, total: _total, partial: _partial, ...hit }) => ({
      ...hit,
      administration: sender ? namedIn(lang, sender) : undefined,
      extract: extractOf(lines, folded, sought),
    })),
    total,
    partial: rows.at(0)?.partial,
    nextOffset: offset + limit < total ? offset + limit : undefined,
  };
}
