import type { ReactNode } from "react";
import { isDemo } from "@/app/server/database";
import { currentWording } from "@/app/server/locale";
import type { MessageKey } from "@/lib/messages/catalogue";
import { type Actor, may, type Permission, roles } from "@/lib/procedure/roles";
import { NoticesLink } from "@/app/notices/notices-link";
import { chooseLocale } from "./actions";
import { LocaleButtons } from "./locale-buttons";
import { Navigation } from "./navigation";
import { DemoButton, SignInLink, SignOutButton } from "./session-buttons";

const sections: readonly { href: string; label: MessageKey; needs?: Permission }[] = [
  { href: "/rules", label: "frame.rulebook" },
  { href: "/circulars", label: "frame.circulars" },
  { href: "/meetings", label: "frame.meetings" },
  { href: "/drafts", label: "frame.drafts", needs: "draft" },
  { href: "/audit", label: "frame.audit", needs: "audit" },
  { href: "/accounts", label: "frame.accounts", needs: "manageUsers" },
  { href: "/search", label: "frame.search" },
];

export async function Masthead({ actor }: { readonly actor: Actor }): Promise<ReactNode> {
  const { locale, translate } = await currentWording();
  const links = sections
    .filter(({ needs }) => !needs || may(actor, needs))
    .map(({ href, label }) => ({ href, label: translate(label) }));
  return (
    <header className="masthead">
      <a className="skip" href="#content">
        {translate("frame.skip")}
      </a>
      <div className="strip">
        <div className="width">
          {isDemo() && (
            <div className="switches" role="group" aria-label={translate("frame.demo")}>
              <span>{translate("frame.demo")}</span>
              {roles.map((role) => (
                <DemoButton key={role} role={role} current={role === actor.role}>
                  {translate(`terms.role.${role}`)}
                </DemoButton>
              ))}
            </div>
          )}
          <form
            action={chooseLocale}
            className="switches locales"
            aria-label={translate("frame.language")}
          >
            <LocaleButtons chosen={locale} />
          </form>
        </div>
      </div>
      <div className="width bar">
        <a className="product" href="/">
          {translate("frame.product")}
        </a>
        <Navigation label={translate("frame.navigation")} links={links} />
        <div className="who">
          {actor.userId ? (
            <>
              <NoticesLink />
              <a href="/account">
                <bdi>{actor.name}</bdi>
              </a>
              <SignOutButton />
            </>
          ) : (
            <SignInLink />
          )}
        </div>
      </div>
    </header>
  );
}
