import { getServerSession } from "next-auth";
import { cache } from "react";
import { anyone } from "@/lib/procedure/roles";
import { actorForSession } from "@/lib/services/accounts/authenticate";
import type { Context } from "@/lib/services/context";
import { authOptions } from "./auth";
import { database } from "./database";

/** Who is asking. The cookie names the user, and the store says what they may do now. */
export const currentContext: () => Promise<Context> = cache(async () => {
  const session = await getServerSession(authOptions());
  const actor = session ? await actorForSession(database(), session.key) : anyone;
  return { database: database(), actor };
});
