import type { ReactNode } from "react";
import { CommentCard } from "@/app/components/comments/comment-card";
import { PageHeading } from "@/app/components/frame/page-heading";
import { Pager } from "@/app/components/pager";
import { circularPath, commentsPath, submissionsPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { positions } from "@/lib/procedure/positions";
import { listComments } from "@/lib/services/submissions/list-comments";
import { addressInWords } from "@/lib/text/address-words";

const size = 30;

export default definePage<"id">(async ({ context, params, query, ...wording }) => {
  const { locale, translate } = wording;
  const page = await listComments(context, params.id, { ...query, lang: locale, limit: size });
  const { id, number, rules } = page.circular;
  const path = commentsPath(id);
  const filter = (name: "rule" | "position" | "administration", options: string[][]): ReactNode => (
    <div className="field">
      <label htmlFor={name}>{translate(`comments.filter.${name}`)}</label>
      <select id={name} name={name} defaultValue={query[name]}>
        <option value="">{translate("comments.filter.all")}</option>
        {options.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
  const names = page.administrations.toSorted((one, other) =>
    one.name.localeCompare(other.name, locale),
  );
  return (
    <div className="stack medium">
      <PageHeading
        above={<a href={circularPath(id)}>{translate("terms.circular", { number })}</a>}
        title={translate("comments.title")}
        actions={
          <a className="button" href={submissionsPath(id)}>
            {translate("submissions.title")}
          </a>
        }
      >
        {translate("comments.count", { count: page.total })}
      </PageHeading>
      <form className="actions ends screen-only" action={path}>
        {filter(
          "rule",
          rules.map(({ rule }) => [rule, rule]),
        )}
        {filter(
          "position",
          positions.map((position) => [position, translate(`terms.position.${position}`)]),
        )}
        {filter(
          "administration",
          names.map(({ symbol, name }) => [symbol, name]),
        )}
        {query.provision && (
          <label className="choice">
            <input type="checkbox" name="provision" value={query.provision} defaultChecked />
            {addressInWords(query.provision, translate)}
          </label>
        )}
        <button className="button">{translate("comments.filter.show")}</button>
      </form>
      {page.total === 0 && (
        <p className="empty">
          {translate(names.length > 0 ? "comments.noMatch" : "comments.none")}
        </p>
      )}
      {page.items.map((comment) => (
        <CommentCard key={comment.id} circular={id} {...{ comment, wording }} />
      ))}
      <Pager {...{ page, size, path, query, translate }} />
    </div>
  );
});
