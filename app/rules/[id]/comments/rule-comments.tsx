import type { ReactNode } from "react";
import { ruleCommentsPath } from "@/app/paths";
import { currentWording } from "@/app/server/locale";
import { may } from "@/lib/procedure/roles";
import type { Context } from "@/lib/services/context";
import { commentsOnRule, continuingDisagreements } from "@/lib/services/submissions/rule-comments";

interface Props {
  readonly context: Context;
  readonly rule: string;
}

/** For the side of a Rule's page: what administrations have said since it came into force. */
export async function RuleComments({ context, rule }: Props): Promise<ReactNode> {
  const { locale, translate } = await currentWording();
  const comments = await commentsOnRule(context, rule, locale);
  const submits = may(context.actor, "submit");
  if (comments.length === 0 && !may(context.actor, "comment")) return null;
  const names = [
    ...new Set(continuingDisagreements(comments).map(({ administration }) => administration.name)),
  ];
  return (
    <section className="card stack tight screen-only">
      <h2>{translate("comments.title")}</h2>
      {names.length > 0 && (
        <p className="notice caution">
          {translate("comments.rule.disagreeing", { names: names.join(", ") })}
        </p>
      )}
      {comments.length > 0 && (
        <a href={ruleCommentsPath(rule)}>
          {translate("comments.count", { count: comments.length })}
        </a>
      )}
      {submits && <a href={`${ruleCommentsPath(rule)}#new`}>{translate("comments.rule.write")}</a>}
      {!submits && may(context.actor, "comment") && (
        <p className="muted small">{translate("comments.rule.focalPoint")}</p>
      )}
    </section>
  );
}
