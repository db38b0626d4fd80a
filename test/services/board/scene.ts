import { anyone } from "@/lib/procedure/roles";
import { finalMarkdown, standingTextIn } from "@/lib/services/board/final-draft";
import { readDossier } from "@/lib/services/board/read";
import { respond } from "@/lib/services/board/respond";
import type { Database } from "@/lib/store/database";
import type { Language } from "@/lib/text/language";
import { circulated, type Proposed, submitted } from "../../support/circulated";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";

export const rule = "9.27";
export const inForce =
  "1.1 A filing lapses after five years unless the Bureau is told.\n\n1.2 The list is public.\n";
export const proposed = inForce.replace("five", "seven");

/** One open circular on one Rule, and short ways to act on it. */
export async function sceneIn(database: Database, given: Partial<Proposed> = {}) {
  const id = await circulated(database, [{ rule, before: inForce, after: proposed, ...given }]);
  const bureau = await actingAs(database, "bureau");
  const dossier = () => readDossier(bureau, id, rule);
  const commentOf = async (symbol: string) => {
    const { comments, late } = await dossier();
    return [...comments, ...late].find(({ administration }) => administration.symbol === symbol)!;
  };
  return {
    id,
    bureau,
    dossier,
    commentOf,
    everyone: { database, actor: anyone },
    close: () => closeComments(database, id),
    /** Proposes § 1.1 of the circulated text with some words replaced. */
    amend: (symbol: string, from: string, to: string) =>
      submitted(database, id, symbol, [
        { rule, provision: "1.1", proposedText: proposed.split("\n")[0].replace(from, to) },
      ]),
    answer: async (symbol: string, verdict: string | null, reasons = "As discussed.") =>
      respond(bureau, id, rule, { comments: [(await commentOf(symbol)).id], verdict, reasons }),
    final: async (language: Language = "en") => {
      const current = await dossier();
      return finalMarkdown(current, standingTextIn(current, language));
    },
  };
}
