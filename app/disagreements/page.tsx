import { RuleCommentCard } from "@/app/components/comments/rule-comment-card";
import { PageHeading } from "@/app/components/frame/page-heading";
import { rulePath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { groupBy } from "@/lib/redline/merge/content";
import { listDisagreements } from "@/lib/services/submissions/rule-comments";

export default definePage(async ({ context, ...wording }) => {
  const { locale, translate } = wording;
  const byRule = groupBy(await listDisagreements(context, locale), ({ rule }) => rule);
  return (
    <div className="stack medium">
      <PageHeading title={translate("comments.disagreements")}>
        {translate("comments.disagreementsLead")}
      </PageHeading>
      {byRule.length === 0 && (
        <p className="empty">
          {translate("comments.noDisagreements")}{" "}
          <a href="/rules">{translate("home.openRulebook")}</a>
        </p>
      )}
      {byRule.map((comments) => {
        const [{ rule }] = comments;
        return (
          <section key={rule} className="stack tight">
            <h2>
              <a href={rulePath(rule)}>{translate("terms.rule", { rule })}</a>
            </h2>
            {comments.map((comment) => (
              <RuleCommentCard key={comment.number} {...{ comment, wording }} />
            ))}
          </section>
        );
      })}
    </div>
  );
});
