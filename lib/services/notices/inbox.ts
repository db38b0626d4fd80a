import { noticeInWords } from "../../jobs/mail/words";
import type { Locale } from "../../messages/catalogue";
import { demand } from "../../procedure/roles";
import { now } from "../../store/clock";
import type { Prisma } from "../../store/generated/client";
import type { Context } from "../context";
import { checkInput } from "../input";
import { type Page, pageQuery } from "../page";

export interface NoticeView {
  readonly subject: string;
  readonly text: string;
  readonly path: string;
  readonly createdAt: Date;
  readonly read: boolean;
}

function own({ actor }: Context): Prisma.NoticeWhereInput {
  demand(actor, "ownAccount");
  return { userId: actor.userId ?? "", mailOnly: false };
}

/** The user's own, newest first. */
export async function listNotices(
  context: Context,
  locale: Locale,
  query: unknown = {},
): Promise<Page<NoticeView>> {
  const where = own(context);
  const { limit, offset } = checkInput(pageQuery, query);
  const total = await context.database.notice.count({ where });
  const rows = await context.database.notice.findMany({
    where,
    orderBy: [{ createdAt: "desc" }, { event: "asc" }],
    skip: offset,
    take: limit,
  });
  const items = rows.map((row) => ({
    ...noticeInWords(row, locale),
    path: row.path,
    createdAt: row.createdAt,
    read: row.readAt !== null,
  }));
  return { items, total, nextOffset: offset + limit < total ? offset + limit : undefined };
}

export async function countUnread(context: Context): Promise<number> {
  return context.database.notice.count({ where: { ...own(context), readAt: null } });
}

export async function markRead(context: Context): Promise<void> {
  const where = { ...own(context), readAt: null };
  await context.database.notice.updateMany({
    where,
    data: { readAt: await now(context.database) },
  });
}
