import { demandAdministration } from "../../procedure/roles";
import type { Context } from "../context";

export async function removeComment({ database, actor }: Context, id: string): Promise<void> {
  const administrationSymbol = demandAdministration(actor, "comment");
  await database.unsentComment.deleteMany({ where: { id, administrationSymbol } });
}
