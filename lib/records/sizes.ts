import type { Transaction } from "../store/database";
import { Prisma } from "../store/generated/client";
import { circularId } from "./circular";

// How much text a request may have to parse, in bytes. PostgreSQL knows a text's length without reading it.

/** An SQL expression for a number of bytes. */
export type Size = Prisma.Sql;

/** What a comment costs to load and show beyond its words, as so many bytes of text. */
const perComment = 100;

/** Counting stops here, by when the answer is plain. */
const mostRows = 2000;

function total(sizes: Prisma.Sql): Size {
  return Prisma.sql`(SELECT coalesce(sum(size), 0) FROM (${sizes} LIMIT ${mostRows}) sizes (size))`;
}

export function sumOfSizes(...sizes: Size[]): Size {
  return Prisma.sql`(${Prisma.join(sizes, " + ")})`;
}

/** Each in its longest language. */
function versions(condition: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`SELECT max(octet_length(markdown)) FROM "VersionText"
    JOIN "Version" ON id = "versionId" WHERE ${condition} GROUP BY id`;
}

/** Each language at its longest, with the text that it changes. */
function drafts(condition: Prisma.Sql): Size {
  return sumOfSizes(
    total(Prisma.sql`SELECT max(octet_length(markdown) + pg_column_size(reasons)) FROM "DraftSave"
      WHERE "draftId" IN (SELECT id FROM "Draft" WHERE ${condition}) GROUP BY "draftId", language`),
    total(versions(Prisma.sql`id IN (SELECT "baseId" FROM "Draft" WHERE ${condition})`)),
  );
}

/** A proposed text is parsed, and compared with the text that it would replace. */
function comments(condition: Prisma.Sql): Size {
  return total(Prisma.sql`SELECT ${perComment} + octet_length(text) / 10
    + coalesce(2 * octet_length("proposedText"), 0) FROM "Comment" WHERE ${condition}`);
}

function revisions(condition: Prisma.Sql): Size {
  return total(Prisma.sql`SELECT max(octet_length(marked)) FROM "RevisionText"
    JOIN "Revision" ON id = "revisionId" WHERE ${condition} GROUP BY id`);
}

/** Revisions in every language, with their comments and final drafts. */
function dossiers(condition: Prisma.Sql): Size {
  const theirs = Prisma.sql`"revisionId" IN (SELECT id FROM "Revision" WHERE ${condition})`;
  return sumOfSizes(
    total(Prisma.sql`SELECT octet_length(marked) FROM "RevisionText" WHERE ${theirs}`),
    total(Prisma.sql`SELECT max(octet_length(markdown)) FROM "FinalSave" WHERE ${theirs}
      GROUP BY "revisionId", language`),
    comments(theirs),
  );
}

const ofCircular = (id: string): Prisma.Sql => Prisma.sql`"circularId" = ${circularId(id)}`;

/** With every deferred item, which may have come to this meeting from an earlier one. */
const ofMeeting = (number: string): Prisma.Sql => Prisma.sql`
  "circularId" IN (SELECT id FROM "Circular" WHERE "meetingNumber"::text = ${number})
  OR id IN (SELECT "revisionId" FROM "Decision" WHERE outcome = 'deferred' OR "meetingNumber"::text = ${number})`;

const longest = (sizes: Prisma.Sql): Size =>
  Prisma.sql`(SELECT coalesce(max(size), 0) FROM (${sizes}) sizes (size))`;

/** By what a request is about. Each takes that thing's id, if it has one. */
export const sizeOf = {
  rule: (rule) => longest(versions(Prisma.sql`rule = ${rule}`)),
  history: (rule) =>
    sumOfSizes(total(versions(Prisma.sql`rule = ${rule}`)), dossiers(Prisma.sql`rule = ${rule}`)),
  longestRule: () => longest(Prisma.sql`SELECT octet_length(markdown) FROM "VersionText"`),
  book: () => total(Prisma.sql`SELECT octet_length(markdown) FROM "VersionText"`),
  draft: (id) =>
    sumOfSizes(
      drafts(Prisma.sql`id = ${id}`),
      longest(versions(Prisma.sql`rule = (SELECT rule FROM "Draft" WHERE id = ${id})`)),
    ),
  uncirculated: (id) =>
    drafts(Prisma.sql`${ofCircular(id)} AND id NOT IN (SELECT "draftId" FROM "Revision")`),
  circulated: (id) => revisions(ofCircular(id)),
  /** Only the long proposals, since a page of short ones is quick however many there are. */
  redrafts: (id) =>
    comments(Prisma.sql`octet_length("proposedText") > 5000
      AND "revisionId" IN (SELECT id FROM "Revision" WHERE ${ofCircular(id)})`),
  submission: (receipt) => comments(Prisma.sql`receipt = ${receipt}`),
  dossiers: (id) => dossiers(ofCircular(id)),
  meeting: (number) => dossiers(ofMeeting(number)),
  agendaTexts: (number) => revisions(ofMeeting(number)),
  erratum: (number) =>
    total(Prisma.sql`SELECT length(redlines::text) FROM "Erratum" WHERE number::text = ${number}`),
  /** What the next search must index first. */
  searchBacklog: () =>
    sumOfSizes(
      revisions(Prisma.sql`id IN (SELECT "sourceId" FROM "SearchBacklog")`),
      comments(Prisma.sql`id IN (SELECT "sourceId" FROM "SearchBacklog")`),
    ),
} satisfies Record<string, (id: string) => Size>;

export async function measureSize(database: Transaction, size: Size): Promise<number> {
  const [{ bytes }] = await database.$queryRaw<
    [{ bytes: number }]
  >`SELECT ${size}::float8 AS bytes`;
  return bytes;
}
