import { canSendMail } from "@/lib/jobs/mail/queue";
import { formatInstant } from "@/lib/messages/dates";
import { listNotices } from "@/lib/services/notices/inbox";
import { ActionForm } from "../components/form/action-form";
import { Submit } from "../components/form/field";
import { PageHeading } from "../components/frame/page-heading";
import { Pager } from "../components/pager";
import { definePage } from "../server/define-page";
import { markReadAction } from "./actions";

const size = 30;

export default definePage(async ({ context, query, locale, translate }) => {
  const page = await listNotices(context, locale, { ...query, limit: size });
  const actions = page.items.some(({ read }) => !read) && (
    <ActionForm action={markReadAction}>
      <Submit className="button">{translate("notices.markRead")}</Submit>
    </ActionForm>
  );
  return (
    <div className="stack medium">
      <PageHeading title={translate("notices.title")} actions={actions}>
        {translate(canSendMail() ? "notices.alsoByMail" : "notices.noMail")}
      </PageHeading>
      {page.items.length === 0 ? (
        <p className="empty">{translate("notices.none")}</p>
      ) : (
        <ol className="card rows">
          {page.items.map(({ subject, text, path, createdAt, read }, index) => (
            <li key={index} className="stack tight">
              <p className="actions">
                {!read && <span className="badge accent">{translate("notices.new")}</span>}
                <a href={path}>
                  <strong>{subject}</strong>
                </a>
                <span className="hint">{formatInstant(createdAt, locale)}</span>
              </p>
              <p className="typed">{text}</p>
            </li>
          ))}
        </ol>
      )}
      <Pager {...{ page, size, query, translate }} path="/notices" />
    </div>
  );
});
