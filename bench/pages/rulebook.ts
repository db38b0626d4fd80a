import { operator } from "@/lib/procedure/roles";
import { transact } from "@/lib/services/context";
import { addVersion } from "@/lib/services/rules/versions";
import type { Database } from "@/lib/store/database";
import { languages } from "@/lib/text/language";
import { ruleText } from "../support/texts";

/** Rules 1.1 to 1.30 go through the service. Each further Article is a copy of them made in SQL. */
export const rulesPerArticle = 30;

const versions = 10;

export async function addFirstArticle(database: Database): Promise<void> {
  for (let number = 1; number <= rulesPerArticle; number += 1) {
    const rule = `1.${number}`;
    await transact({ database, actor: operator }, async (work) => {
      for (let edition = 0; edition < versions; edition += 1) {
        const texts = languages.map((language) => ruleText(rule, language, edition));
        await addVersion(work, { rule, appliesFrom: `${2001 + edition}-01-01`, texts });
      }
    });
  }
}

/** Each copy's text differs by a last paragraph, so that no cache of parsed texts serves for another. */
export async function copyArticle(database: Database, article: number): Promise<void> {
  const prefix = String(article);
  await database.$executeRaw`
    INSERT INTO "Version" (id, rule, number, "appliesFrom", "provisionIds", cites)
    SELECT ${prefix} || id, ${prefix} || substr(rule, 2), number, "appliesFrom", "provisionIds", cites
    FROM "Version" WHERE rule LIKE '1.%'`;
  await database.$executeRaw`
    INSERT INTO "VersionText" ("versionId", language, title, markdown)
    SELECT ${prefix} || id, language, title, markdown || E'\\nArticle ' || ${prefix} || E'\\n'
    FROM "VersionText" JOIN "Version" ON id = "versionId" WHERE rule LIKE '1.%'`;
  await database.$executeRaw`
    INSERT INTO "SearchEntry" (kind, "sourceId", language, rule, "appliesFrom", title, lines, folded, words)
    SELECT kind, ${prefix} || "sourceId", language, ${prefix} || substr(rule, 2), "appliesFrom", title, lines, folded, words
    FROM "SearchEntry" WHERE kind = 'rule' AND rule LIKE '1.%'`;
}
