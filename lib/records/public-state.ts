import type { Transaction } from "../store/database";
import { isPublicVersion, isStandingVersion } from "./in-sql";

/** Frequent changes that the public cannot see. Any other action counts, so a new one is safe. */
const unseenActions = [
  "comment.respond",
  "comment.translate",
  "draft.%",
  "finalDraft.save",
  "memberView.save",
  "token.%",
  "user.%",
];

export interface PublicState {
  /** Differs once anything public has changed, through any server or by the passing of time. */
  readonly name: string;
  /** How many submissions have been returned for holding restricted material. */
  readonly returns: number;
  /** Whether the Bureau sees versions of Rules that the public does not. */
  readonly hasPrivateVersions: boolean;
}

/**
 * Every change commits with its audit entry, in the order of their numbers, so the last that the
 * public can see names the state. Read it before what it is to name, which is then never older.
 */
export async function publicState(
  database: Transaction,
  { withSubmissions }: { readonly withSubmissions: boolean },
): Promise<PublicState> {
  const ignored = withSubmissions ? unseenActions : [...unseenActions, "submission.receive"];
  const [state] = await database.$queryRaw<[PublicState]>`
    SELECT concat_ws(' ',
        (SELECT hash FROM "AuditEntry" WHERE action NOT LIKE ALL (${ignored}::text[]) ORDER BY number DESC LIMIT 1),
        (now() AT TIME ZONE 'UTC')::date,
        (SELECT count(*) FROM "Circular" WHERE deadline < now()),
        (SELECT count(*) FROM "Corrigendum" WHERE deadline < now())) AS name,
      (SELECT count(*)::int FROM "SubmissionAct" WHERE kind = 'return') AS returns,
      EXISTS (SELECT FROM "Version" version WHERE "reconstructedFromId" IS NOT NULL
        AND ${isStandingVersion} AND NOT (${isPublicVersion})) AS "hasPrivateVersions"`;
  return state;
}
