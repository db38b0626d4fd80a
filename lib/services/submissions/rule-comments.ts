import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { demandAdministration } from "../../procedure/roles";
import { type Administration, namedIn } from "../../records/administration";
import { now } from "../../store/clock";
import { columnValues } from "../../store/column-types";
import type { Transaction } from "../../store/database";
import { lock } from "../../store/lock";
import type { Language } from "../../text/language";
import { compareRuleIds } from "../../text/rule-id";
import { type Context, transact } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { readRule } from "../rules/read";

/** `settled` ends the administration's continuing disagreement with the Rule. */
export const ruleCommentKinds = columnValues.RuleCommentKind;

export const ruleCommentInput = z.strictObject({
  kind: z.enum(ruleCommentKinds).default("comment"),
  language: languageInput,
  text: requiredText(limits.commentCharacters),
});

export interface RuleComment {
  readonly rule: string;
  readonly number: number;
  /** The number of the version that then applied. */
  readonly version: number;
  readonly administration: Administration;
  readonly kind: (typeof ruleCommentKinds)[number];
  readonly language: Language;
  /** Empty once the Bureau has returned it. */
  readonly text: string;
  readonly returned: boolean;
  readonly receivedAt: Date;
}

async function loadComments(
  database: Transaction,
  rule?: string,
  names?: Language,
): Promise<RuleComment[]> {
  const rows = await database.ruleComment.findMany({
    where: { rule },
    omit: { id: true, submittedBy: true, idempotencyKey: true },
    include: { returned: { select: { at: true } } },
    orderBy: { number: "asc" },
  });
  if (rows.length === 0) return [];
  const members = new Map(
    (await database.administration.findMany()).map((row) => [row.symbol, row]),
  );
  return rows.map(({ administrationSymbol: symbol, text, returned, ...row }) => {
    const administration = namedIn(names, members.get(symbol) ?? { symbol, names: {} });
    const content = { text: returned ? "" : text, returned: returned !== null };
    return { ...row, ...content, administration };
  });
}

/** The disagreements that their administrations have not since ended. */
export function continuingDisagreements(comments: readonly RuleComment[]): RuleComment[] {
  const keyOf = ({ rule, administration }: RuleComment): string =>
    `${administration.symbol} ${rule}`;
  const ended = new Map(
    comments.filter(({ kind }) => kind === "settled").map((each) => [keyOf(each), each.number]),
  );
  return comments.filter(
    (each) => each.kind === "disagreement" && each.number > (ended.get(keyOf(each)) ?? 0),
  );
}

/** Oldest first. */
export function commentsOnRule(
  { database }: Context,
  rule: string,
  names?: Language,
): Promise<RuleComment[]> {
  return loadComments(database, rule, names);
}

/** What the Director reports to the next WRC (RR 13.14), by Rule. */
export async function listDisagreements(
  { database }: Context,
  names?: Language,
): Promise<RuleComment[]> {
  const disagreements = continuingDisagreements(await loadComments(database, undefined, names));
  return disagreements.sort((one, other) => compareRuleIds(one.rule, other.rule));
}

/** An approved Rule stays open to comment, and applies meanwhile. */
export async function commentOnRule(
  context: Context,
  id: string,
  sent: unknown,
  key?: string,
): Promise<RuleComment> {
  const symbol = demandAdministration(context.actor, "submit");
  const content = checkInput(ruleCommentInput, sent);
  const idempotencyKey = checkInput(requiredText(255).optional(), key);
  const { rule, version } = await readRule(context, id);
  return transact(context, async ({ transaction, actor, record }) => {
    await lock(transaction, `comments on ${rule}`);
    const sender = { rule, administrationSymbol: symbol };
    const repeated = idempotencyKey
      ? await transaction.ruleComment.findFirst({
          where: { ...sender, ...content, idempotencyKey },
        })
      : null;
    const earlier = await loadComments(transaction, rule);
    if (repeated) return earlier[repeated.number - 1];
    const disagrees = continuingDisagreements(earlier).some(
      ({ administration }) => administration.symbol === symbol,
    );
    if (content.kind === "settled" && !disagrees)
      throw new Refusal("conflict", "submissions.noDisagreement", { rule }, "kind");
    const number = earlier.length + 1;
    const receivedAt = await now(transaction);
    await transaction.ruleComment.create({
      data: {
        ...sender,
        ...content,
        number,
        version: version.number,
        receivedAt,
        submittedBy: actor.name,
        idempotencyKey,
      },
    });
    record({
      action: "rule.comment",
      subject: rule,
      details: { number, kind: content.kind, administration: symbol },
    });
    return (await loadComments(transaction, rule))[number - 1];
  });
}
