import type { ReactNode } from "react";
import type { UserSummary } from "@/lib/services/accounts/list-users";
import { currentWording } from "../server/locale";

const looks = { invited: "caution", active: "success", disabled: "error" };

export async function StateBadge({
  state,
  linkFault,
}: Pick<UserSummary, "state" | "linkFault">): Promise<ReactNode> {
  const { translate } = await currentWording();
  if (linkFault) return <span className="badge error">{translate(`mail.link.${linkFault}`)}</span>;
  return <span className={`badge ${looks[state]}`}>{translate(`accounts.state.${state}`)}</span>;
}
