import { z } from "zod";
import { limits } from "../../procedure/limits";
import { type Outcome, outcomes } from "../../procedure/outcomes";
import { demand } from "../../procedure/roles";
import { loadCircular, revisionOfRule } from "../../records/circular";
import { type Dossier, revisionIdsOf } from "../../records/dossier";
import { type Context, transact } from "../context";
import { checkInput, textInput } from "../input";

export interface MemberView {
  readonly member: string;
  readonly own: boolean;
  readonly stance: Outcome | null;
  readonly remark: string;
  /** Empty but for the member's own. */
  readonly note: string;
}

/** For Board members alone: BR staff see neither positions nor notes. */
export async function listMemberViews(
  { database, actor }: Context,
  { circular, revision }: Dossier,
): Promise<MemberView[]> {
  demand(actor, "sit");
  const rows = await database.memberView.findMany({
    where: { revisionId: { in: revisionIdsOf(circular, revision) } },
    include: { user: { select: { email: true } } },
    orderBy: { user: { email: "asc" } },
  });
  return rows.flatMap(({ user, userId, stance, remark, note }) => {
    const own = userId === actor.userId;
    if (!own && !stance && !remark) return [];
    return {
      member: user.email,
      own,
      stance,
      remark,
      note: own ? note : "",
    };
  });
}

const memberViewInput = z.object({
  stance: z.enum(outcomes).nullable().default(null),
  remark: textInput(limits.commentCharacters).trim().default(""),
  note: textInput(limits.commentCharacters).default(""),
});

export async function saveMemberView(
  context: Context,
  id: string,
  rule: string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "sit");
  const view = checkInput(memberViewInput, sent);
  await transact(context, async ({ transaction, actor, record }) => {
    const circular = await loadCircular(transaction, actor, id);
    const revision = revisionOfRule(circular, rule);
    const [revisionId, ...earlier] = revisionIdsOf(circular, revision);
    const userId = actor.userId ?? "";
    // The form showed what was written before a corrigendum, so this save replaces it.
    await transaction.memberView.deleteMany({ where: { userId, revisionId: { in: earlier } } });
    await transaction.memberView.upsert({
      where: { revisionId_userId: { revisionId, userId } },
      create: { ...view, revisionId, userId },
      update: view,
    });
    record({ action: "memberView.save", subject: circular.id, details: { rule: revision.rule } });
  });
}
