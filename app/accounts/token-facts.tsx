import type { ReactNode } from "react";
import { formatDate } from "@/lib/messages/dates";
import type { ApiToken } from "@/lib/services/accounts/read-account";
import { currentWording } from "../server/locale";

export async function TokenFacts({ token }: { readonly token: ApiToken }): Promise<ReactNode> {
  const { locale, translate } = await currentWording();
  const { name, createdAt, usedAt } = token;
  return (
    <p className="grows typed">
      <bdi>{name || translate("accounts.unnamedToken")}</bdi>
      <span className="hint">
        {translate(usedAt ? "accounts.tokenUsed" : "accounts.tokenUnused", {
          created: formatDate(createdAt, locale),
          used: formatDate(usedAt ?? createdAt, locale),
        })}
      </span>
    </p>
  );
}
