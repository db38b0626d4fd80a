import { Refusal } from "../../messages/refusal";
import type { Outcome } from "../../procedure/outcomes";
import { may } from "../../procedure/roles";
import { isPublicVersion, isStandingVersion } from "../../records/in-sql";
import type { ProvisionChanges } from "../../records/version";
import { checkRuleId } from "../../text/rule-id";
import type { Context } from "../context";

/** A change by the Board that is known only from a tag typed in a loaded file. */
export interface TagOnRecord {
  /** Empty for a tag on the whole Rule. */
  readonly provisionId: string;
  /** `(MOD RRB21/479)` */
  readonly tag: string;
}

export interface VersionSummary {
  readonly id: string;
  readonly number: number;
  readonly appliesFrom: string | null;
  readonly decidedAt: Date;
  readonly suppressed: boolean;
  readonly reconstructed: boolean;
  /** Approved as imported, with nobody having checked it against the original. */
  readonly unverified: boolean;
  readonly changes: ProvisionChanges;
  /** Oldest first. */
  readonly loadedTags: readonly TagOnRecord[];
  /** The last erratum that corrected it. */
  readonly erratumNumber: number | null;
  /** The circular that proposed it, or from which it was reconstructed. */
  readonly circular?: { readonly id: string; readonly number: string };
  readonly decision?: {
    readonly outcome: Outcome;
    readonly reasons: string;
    readonly revisionId: string;
    /** `RRB21/479`: the year of the meeting and, once it is announced, the circular of series CR. */
    readonly reference: string;
  };
}

type Row = Omit<VersionSummary, "circular" | "decision"> & {
  readonly rule: string;
  readonly circular: VersionSummary["circular"] | null;
  readonly decision: VersionSummary["decision"] | null;
};

/** Each oldest first. One query, since every Rule's page and every chapter waits for it. */
export async function ruleHistories(
  { database, actor }: Context,
  rules: readonly string[],
): Promise<Map<string, VersionSummary[]>> {
  const rows = await database.$queryRaw<Row[]>`
    SELECT version.id, version.number, "appliesFrom", version."decidedAt", suppressed, changes, version."erratumNumber",
      version.rule, to_json(ARRAY(
        SELECT json_build_object('provisionId', "provisionId", 'tag', concat('(', tag.marker, ' ', reference, ')'))
        FROM "LoadedTag" tag WHERE tag.rule = version.rule AND "versionNumber" = version.number
        ORDER BY year, reference)) AS "loadedTags",
      "reconstructedFromId" IS NOT NULL AS reconstructed,
      coalesce(imported->>'verified' = 'false', false) AND NOT suppressed AS unverified,
      CASE WHEN circular.id IS NOT NULL THEN json_build_object('id', circular.id, 'number', circular.number) END AS circular,
      CASE WHEN decision.id IS NOT NULL THEN json_build_object(
        'outcome', outcome, 'reasons', reasons, 'revisionId', "revisionId",
        'reference', concat('RRB', substr(coalesce(meeting.start, decision."decidedAt"::text), 3, 2),
          (SELECT '/' || min(number) FROM "Announcement" WHERE "meetingNumber" = meeting.number
            AND "decisionIds" && ARRAY(SELECT id FROM "Decision" WHERE "revisionId" = revision.id)))) END AS decision
    FROM "Version" version
    LEFT JOIN "Decision" decision ON decision.id = "decisionId"
    LEFT JOIN "Meeting" meeting ON meeting.number = decision."meetingNumber"
    LEFT JOIN "Revision" revision ON revision.id = "revisionId"
    LEFT JOIN "Circular" circular ON circular.id = coalesce(revision."circularId", "reconstructedFromId")
    WHERE version.rule = ANY(${rules}::text[]) AND ${may(actor, "draft") ? isStandingVersion : isPublicVersion}
    ORDER BY version.number`;
  const histories = new Map<string, VersionSummary[]>();
  for (const { rule, circular, decision, ...row } of rows) {
    const version = { ...row, circular: circular ?? undefined, decision: decision ?? undefined };
    if (!histories.get(rule)?.push(version)) histories.set(rule, [version]);
  }
  return histories;
}

/** Oldest first, and never empty. */
export async function ruleHistory(context: Context, id: string): Promise<VersionSummary[]> {
  const [history] = (await ruleHistories(context, [checkRuleId(id)])).values();
  if (!history) throw new Refusal("not-found", "rules.unknown", { rule: id });
  return history;
}

export function numbered(
  history: readonly VersionSummary[],
  rule: string,
  number: number,
): VersionSummary {
  const version = history.find((candidate) => candidate.number === number);
  if (!version) throw new Refusal("not-found", "rules.unknownVersion", { rule, number });
  return version;
}

/** The key under which `tagsOf` gives a tag on the whole Rule. */
export const wholeRuleKey = "";

/** For each provision of a version, its last change by the Board: `(MOD RRB21/479)`. */
export function tagsOf(
  history: readonly VersionSummary[],
  shown: VersionSummary,
): Map<string, string> {
  const earlier = history.filter(({ number }) => number <= shown.number);
  return new Map(
    earlier.flatMap(({ changes, decision, loadedTags }) => [
      ...loadedTags.map(({ provisionId, tag }) => [provisionId, tag] as const),
      ...Object.entries(changes).map(
        ([id, marker]) => [id, `(${marker} ${decision?.reference})`] as const,
      ),
    ]),
  );
}
