import { randomBytes } from "node:crypto";
import { Refusal } from "../../messages/refusal";
import { operator } from "../../procedure/roles";
import type { Database } from "../../store/database";
import { lock } from "../../store/lock";
import { issueToken } from "../accounts/tokens";
import { transact } from "../context";
import { loadSample } from "../sample/load";

export interface Prepared {
  /** Signs sessions. Kept in the store, so that every server has the same. */
  readonly secret: string;
  /** While a real store has no admin: the secret of the link that creates one. */
  readonly setupToken?: string;
}

/** Makes a migrated store ready to serve. A demo's store and a real one never mix. */
export function prepareStore(
  database: Database,
  { demo, contentFolder }: { demo: boolean; contentFolder?: string },
): Promise<Prepared> {
  return transact({ database, actor: operator }, async (work) => {
    const { transaction } = work;
    await lock(transaction, "prepare");
    const kind = await transaction.setting.findUnique({ where: { name: "kind" } });
    const isDemo = kind?.value === "demo";
    if (isDemo && !demo) throw new Refusal("conflict", "refusals.demoStore");
    if (demo && !isDemo) {
      // Every change is audited, so a store with no entry holds nothing.
      if (kind || (await transaction.auditEntry.count()) > 0) {
        throw new Refusal("conflict", "refusals.realStore");
      }
      await loadSample(work, contentFolder ?? "content");
    }
    await transaction.setting.createMany({
      data: [
        { name: "kind", value: demo ? "demo" : "real" },
        { name: "secret", value: randomBytes(32).toString("base64url") },
      ],
      skipDuplicates: true,
    });
    const secret = await transaction.setting.findUniqueOrThrow({ where: { name: "secret" } });
    const admins = await transaction.user.count({ where: { role: "admin" } });
    const setupToken = admins === 0 ? await issueToken(transaction, "setup") : undefined;
    return { secret: secret.value, setupToken };
  });
}
