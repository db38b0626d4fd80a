import type { ReactNode } from "react";
import { ruleCommentAnchor, rulePath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import { formatInstant } from "@/lib/messages/dates";
import type { RuleComment } from "@/lib/services/submissions/rule-comments";
import styles from "./comments.module.css";
import { TypedText } from "./typed-text";

interface Props {
  readonly comment: RuleComment;
  /** A disagreement that its administration has since ended. */
  readonly ended?: boolean;
  readonly wording: Wording;
  readonly children?: ReactNode;
}

export function RuleCommentCard({
  comment,
  ended,
  children,
  wording: { locale, translate },
}: Props): ReactNode {
  const { rule, number, version, administration, kind, text, language, receivedAt } = comment;
  return (
    <article id={ruleCommentAnchor(rule, number)} className={styles.comment}>
      <header>
        <strong>{administration.name}</strong>
        {kind !== "comment" && (
          <span className={kind === "disagreement" && !ended ? "badge oppose" : "badge"}>
            {translate(`comments.rule.kind.${ended ? "ended" : kind}`)}
          </span>
        )}
      </header>
      {comment.returned ? (
        <p className="muted">{translate("comments.rule.returned")}</p>
      ) : (
        <TypedText {...{ text, language }} />
      )}
      <p className="hint">
        {translate("comments.rule.received", { number, time: formatInstant(receivedAt, locale) })}{" "}
        <a href={rulePath(rule, { version })}>{translate("comments.rule.text")}</a>
      </p>
      {children}
    </article>
  );
}
