import { may } from "../../procedure/roles";
import type { Meeting } from "../../store/generated/client";
import type { Language } from "../../text/language";
import type { Dossier } from "../board/dossier";
import { type CircularSummary, summaryOf } from "../circulars/list";
import type { Context } from "../context";
import { dossiersOf, itemsOf } from "./agenda";
import { contentOf } from "./frozen";
import { loadMeeting } from "./meeting";

export interface MeetingView extends Meeting {
  readonly circulars: readonly CircularSummary[];
  readonly documents: readonly { readonly revision: number; readonly issuedAt: Date }[];
  readonly announcements: readonly number[];
  readonly decisions: number;
  /** For Board members and BR staff only. */
  readonly review?: {
    readonly dossiers: readonly Dossier[];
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
  const documents = await database.boardDocument.findMany({ where, orderBy: { revision: "asc" } });
  const announcements = await database.announcement.findMany({ where, orderBy: { number: "asc" } });
  return {
    ...meeting,
    circulars: [...circulars].map((circular) => summaryOf(circular, language)),
    documents: documents.map(({ revision, issuedAt }) => ({ revision, issuedAt })),
    announcements: announcements.map((announcement) => announcement.number),
    decisions: await database.decision.count({ where }),
    review: dossiers && { dossiers, changed: documents.at(-1)?.content !== contentOf(dossiers) },
  };
}
