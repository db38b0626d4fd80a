import { randomUUID } from "node:crypto";
import { ReturnForm } from "@/app/components/comments/return-form";
import { RuleCommentCard } from "@/app/components/comments/rule-comment-card";
import { ActionForm } from "@/app/components/form/action-form";
import { Radios, Select, Submit, TextArea } from "@/app/components/form/field";
import { ownLanguageOptions } from "@/app/components/form/language-options";
import { PageHeading } from "@/app/components/frame/page-heading";
import { rulePath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { may } from "@/lib/procedure/roles";
import { readRule } from "@/lib/services/rules/read";
import {
  commentsOnRule,
  continuingDisagreements,
  ruleCommentKinds,
} from "@/lib/services/submissions/rule-comments";
import { commentOnRuleAction, returnRuleCommentAction } from "./actions";

export default definePage<"id">(async ({ context, params, ...wording }) => {
  const { locale, translate } = wording;
  const { rule } = await readRule(context, params.id, { lang: locale });
  const comments = await commentsOnRule(context, rule, locale);
  const standing = continuingDisagreements(comments);
  const disagrees = standing.some(
    ({ administration }) => administration.symbol === context.actor.administration,
  );
  const kinds = ruleCommentKinds
    .filter((kind) => kind !== "settled" || disagrees)
    .map((value) => ({ value, label: translate(`comments.rule.choose.${value}`) }));
  return (
    <div className="stack medium">
      <PageHeading
        above={<a href={rulePath(rule)}>{translate("terms.rule", { rule })}</a>}
        title={translate("comments.rule.title", { rule })}
      >
        {translate("comments.rule.lead")}{" "}
        <a href="/disagreements">{translate("comments.disagreements")}</a>
      </PageHeading>
      {comments.length === 0 && (
        <p className="empty">
          {translate("comments.none")} {translate("comments.rule.focalPoint")}
        </p>
      )}
      {comments.map((comment) => (
        <RuleCommentCard
          key={comment.number}
          {...{ comment, wording }}
          ended={comment.kind === "disagreement" && !standing.includes(comment)}
        >
          {may(context.actor, "register") && !comment.returned && (
            <ReturnForm
              action={returnRuleCommentAction.bind(null, rule, comment.number)}
              confirm={translate("comments.rule.confirmReturn")}
              className="small"
              translate={translate}
            />
          )}
        </RuleCommentCard>
      ))}
      {may(context.actor, "submit") && (
        <section id="new" className="card stack screen-only">
          <h2>{translate("comments.rule.write")}</h2>
          <ActionForm
            action={commentOnRuleAction}
            confirm={translate("comments.rule.confirm")}
            done={translate("comments.rule.done")}
            resets
            guarded
          >
            <input type="hidden" name="rule" value={rule} />
            <input type="hidden" name="key" value={randomUUID()} />
            <Radios
              name="kind"
              label={translate("commenting.kind")}
              options={kinds}
              defaultValue="comment"
            />
            <TextArea name="text" required rows={6} label={translate("commenting.text")} />
            <Select
              name="language"
              label={translate("submissions.language")}
              options={ownLanguageOptions}
              defaultValue={locale}
            />
            <Submit>{translate("commenting.send")}</Submit>
          </ActionForm>
        </section>
      )}
    </div>
  );
});
