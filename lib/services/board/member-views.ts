import { z } from "zod";
import { checkAll, Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { type Outcome, outcomes } from "../../procedure/outcomes";
import { demand } from "../../procedure/roles";
import { loadCircular, revisionOfRule } from "../../records/circular";
import { type Dossier, revisionIdsOf } from "../../records/dossier";
import { lock } from "../../store/lock";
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

const typedText = textInput(limits.commentCharacters);

const ownViewInput = z.object({
  stance: z.enum(outcomes).nullable().default(null),
  remark: typedText.trim().default(""),
  note: typedText.default(""),
});

/** What one member has written on one Rule. */
export type OwnView = z.output<typeof ownViewInput>;

const memberViewInput = ownViewInput.extend({
  /** What the form started from. What was saved since, in another tab, is then kept. */
  started: ownViewInput.optional(),
  /** What to do with a text that the other tab changed too, and that tab's texts as they were shown. */
  choice: z.enum(["ours", "both"]).optional(),
  shown: ownViewInput.optional(),
});

/** The lines that both start with stand once. */
function bothTexts(stored: string, typed: string): string {
  const [kept, lines] = [stored.split("\n"), typed.split("\n")];
  const differs = lines.findIndex((line, index) => line !== kept[index]);
  return [stored, differs < 0 ? "" : lines.slice(differs).join("\n")].filter(Boolean).join("\n");
}

function mergedView(stored: OwnView, input: z.output<typeof memberViewInput>): OwnView {
  const { started = stored, shown, choice } = input;
  const mergedText = (field: "remark" | "note"): string => {
    const [typed, saved] = [input[field], stored[field]];
    if (typed === started[field] || typed === saved) return saved;
    if (saved === started[field]) return typed;
    if (!choice || shown?.[field] !== saved) {
      throw new Refusal("conflict", "merging.savedElsewhere", undefined, field);
    }
    return choice === "both" ? bothTexts(saved, typed) : typed;
  };
  const [remark, note] = checkAll([() => mergedText("remark"), () => mergedText("note")]);
  const stance = input.stance === started.stance ? stored.stance : input.stance;
  return checkInput(ownViewInput, { stance, remark, note });
}

/** Gives the view as it is now stored. */
export async function saveMemberView(
  context: Context,
  id: string,
  rule: string,
  sent: unknown,
): Promise<OwnView> {
  demand(context.actor, "sit");
  const input = checkInput(memberViewInput, sent);
  return transact(context, async ({ transaction, actor, record }) => {
    const circular = await loadCircular(transaction, actor, id);
    const revision = revisionOfRule(circular, rule);
    const userId = actor.userId ?? "";
    await lock(transaction, `member ${userId}`);
    // The form showed what was written before a corrigendum, so this save replaces that too.
    const where = { userId, revisionId: { in: revisionIdsOf(circular, revision) } };
    const stored = await transaction.memberView.findFirst({ where });
    const view = mergedView(stored ?? { stance: null, remark: "", note: "" }, input);
    await transaction.memberView.deleteMany({ where });
    await transaction.memberView.create({ data: { ...view, revisionId: revision.id, userId } });
    record({ action: "memberView.save", subject: circular.id, details: { rule: revision.rule } });
    return view;
  });
}
