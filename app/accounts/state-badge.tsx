import type { ReactNode } from "react";
import type { UserSummary } from "@/lib/services/accounts/list-users";
import { currentWording } from "../server/locale";

const looks = { invited: "caution", active: "success", disabled: "error" };

export async function StateBadge({ state }: Pick<UserSummary, "state">): Promise<ReactNode> {
  const { translate } = await currentWording();
  return <span className={`badge ${looks[state]}`}>{translate(`accounts.state.${state}`)}</span>;
}
