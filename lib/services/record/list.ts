import { demand } from "../../procedure/roles";
import type { AuditEntry } from "../../store/generated/client";
import type { Context } from "../context";
import { checkInput, textInput } from "../input";
import { type Page, pageQuery } from "../page";

export const auditQuery = pageQuery.extend({
  q: textInput(200).trim().optional().describe("Part of the actor, the action or the subject"),
});

/** Newest first. */
export async function listAudit(
  { database, actor }: Context,
  sent: unknown = {},
): Promise<Page<Omit<AuditEntry, "seals">>> {
  demand(actor, "audit");
  const { q, limit, offset } = checkInput(auditQuery, sent);
  const holds = { contains: q?.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" } as const;
  const where = q ? { OR: [{ actor: holds }, { action: holds }, { subject: holds }] } : {};
  const total = await database.auditEntry.count({ where });
  const items = await database.auditEntry.findMany({
    where,
    omit: { seals: true },
    orderBy: { number: "desc" },
    skip: offset,
    take: limit,
  });
  return { items, total, nextOffset: offset + limit < total ? offset + limit : undefined };
}
