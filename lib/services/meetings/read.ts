import { may } from "../../procedure/roles";
import { dossiersOf, itemsOf } from "../../records/agenda";
import { type CircularSummary, circularSummaryOf } from "../../records/circular-summary";
import type { Dossier } from "../../records/dossier";
import { notReplaced } from "../../records/erratum";
import { loadMeeting } from "../../records/meeting";
import type { Meeting, Prisma } from "../../store/generated/client";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { nextDocument } from "./next-document";

export interface MeetingView extends Meeting {
  readonly circulars: readonly CircularSummary[];
  readonly documents: readonly { readonly revision: number; readonly issuedAt: Date }[];
  readonly announcements: readonly number[];
  readonly decisions: number;
  /** For Board members and BR staff only. */
  readonly review?: {
    readonly dossiers: readonly Dossier[];
    /** Those that the next Board document would freeze: not the ones that this meeting deferred. */
    readonly toIssue: readonly Dossier[];
    /** Whether the last Board document lacks something that the dossiers now have. */
    readonly changed: boolean;
  };
}

export async function readMeeting(
  { database, actor }: Context,
  number: string,
  language?: Language,
): Promise<MeetingView> {
  const meeting = await loadMeeting(database, number);
  const where = { meetingNumber: meeting.number };
  const dossiers = may(actor, "review") ? await dossiersOf(database, meeting, language) : undefined;
  const circulars = new Set(
    (dossiers ?? (await itemsOf(database, meeting))).map(({ circular }) => circular),
  );
  const documents = await database.boardDocument.findMany({
    where,
    omit: { content: true },
    orderBy: { revision: "asc" },
  });
  const announcements = await database.announcement.findMany({ where, orderBy: { number: "asc" } });
  const next = dossiers && (await nextDocument(database, meeting, dossiers));
  return {
    ...meeting,
    circulars: [...circulars].map((circular) => circularSummaryOf(circular, language)),
    documents: documents.map(({ revision, issuedAt }) => ({ revision, issuedAt })),
    announcements: announcements.map((announcement) => announcement.number),
    decisions: await database.decision.count({ where: { ...where, ...notReplaced } }),
    review: dossiers && next && { dossiers, toIssue: next.dossiers, changed: next.isNew },
  };
}

export interface MeetingSummary extends Meeting {
  readonly circulars: readonly { readonly id: string; readonly number: string }[];
}

/** Latest first. */
export async function listMeetings({ database, actor }: Context): Promise<MeetingSummary[]> {
  const where: Prisma.CircularWhereInput = may(actor, "draft")
    ? {}
    : { publishedAt: { not: null } };
  return database.meeting.findMany({
    orderBy: { number: "desc" },
    include: { circulars: { where, select: { id: true, number: true }, orderBy: { id: "asc" } } },
  });
}
