import type { ReactNode } from "react";
import { may } from "@/lib/procedure/roles";
import { PageHeading } from "../components/frame/page-heading";
import { withQuery } from "../paths";
import { currentContext } from "../server/context";
import { currentWording } from "../server/locale";
import { administrationsPath, mailPath } from "./paths";

interface Props {
  readonly section: "users" | "administrations" | "mail";
  /** The one that an invitation starts with. */
  readonly administration?: string;
}

export async function AccountsHeading({ section, administration }: Props): Promise<ReactNode> {
  const { translate } = await currentWording();
  const isAdmin = may((await currentContext()).actor, "manageAccounts");
  const invite = (
    <a className="button primary" href={withQuery("/accounts/invite", { administration })}>
      {translate("accounts.invite")}
    </a>
  );
  return (
    <>
      <PageHeading title={translate("frame.accounts")} actions={invite}>
        {translate(isAdmin ? "accounts.lead" : "accounts.leadOwn")}
      </PageHeading>
      {isAdmin && (
        <nav className="sections" aria-label={translate("frame.accounts")}>
          <a href="/accounts" aria-current={section === "users" ? "page" : undefined}>
            {translate("accounts.users")}
          </a>
          <a
            href={administrationsPath}
            aria-current={section === "administrations" ? "page" : undefined}
          >
            {translate("accounts.administrations")}
          </a>
          <a href={mailPath} aria-current={section === "mail" ? "page" : undefined}>
            {translate("mail.title")}
          </a>
        </nav>
      )}
    </>
  );
}
