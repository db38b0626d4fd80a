import { type Role, roles } from "../../procedure/roles";
import type { Database } from "../../store/database";
import type { SessionKey } from "../accounts/authenticate";

/** Demo accounts are named by role, under a domain that cannot exist. */
export function demoEmail(role: Role): string {
  return `${role}@demo.invalid`;
}

/** Signs in with no password, and so only ever in a demo's own store. */
export async function signInToDemo(
  database: Database,
  role: unknown,
): Promise<SessionKey | undefined> {
  const kind = await database.setting.findUnique({ where: { name: "kind" } });
  const known = roles.find((each) => each === role);
  if (kind?.value !== "demo" || !known) return undefined;
  const user = await database.user.findUnique({
    where: { email: demoEmail(known), disabledAt: null },
  });
  return user ? { id: user.id, sessionEpoch: user.sessionEpoch } : undefined;
}
