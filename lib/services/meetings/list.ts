import { may } from "../../procedure/roles";
import type { Meeting, Prisma } from "../../store/generated/client";
import type { Context } from "../context";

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
