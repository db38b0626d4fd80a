import type { ReactNode } from "react";
import { countUnread } from "@/lib/services/notices/inbox";
import { currentContext } from "../server/context";
import { currentWording } from "../server/locale";

export async function NoticesLink(): Promise<ReactNode> {
  const { translate } = await currentWording();
  const count = await countUnread(await currentContext());
  return (
    <span>
      <a href="/notices">{translate("notices.title")}</a>{" "}
      {count > 0 && <span className="badge accent">{translate("notices.unread", { count })}</span>}
    </span>
  );
}
