import type { Page } from "playwright-core";
import { type Actor, operator, type Role } from "@/lib/procedure/roles";
import { addUser } from "@/lib/services/accounts/add-user";
import { actorOf } from "@/lib/services/accounts/user";
import type { Context } from "@/lib/services/context";
import type { Database } from "@/lib/store/database";

/** A real account, made on first use, with its administration. `name` tells two of one role apart. */
export async function actingAs(
  database: Database,
  role: Role,
  administration?: string,
  name = "",
): Promise<Context> {
  const email = `${role}${name}@${administration ?? "itu"}.test`.toLowerCase();
  if (administration) {
    const data = { symbol: administration, names: { en: `Administration ${administration}` } };
    await database.administration.createMany({ data, skipDuplicates: true });
  }
  if (!(await database.user.findUnique({ where: { email } }))) {
    await addUser({ database, actor: operator }, { email, role, administration });
  }
  const actor: Actor = actorOf(await database.user.findUniqueOrThrow({ where: { email } }));
  return { database, actor };
}

/** Signs a page in to the demonstration, as its one-click buttons do. */
export async function signInAs(page: Page, role: Role): Promise<Page> {
  const { csrfToken } = await (await page.request.get("/api/auth/csrf")).json();
  await page.request.post("/api/auth/callback/demo", { form: { csrfToken, role, json: "true" } });
  return page;
}
