import type { ReactNode } from "react";
import { boardPath, withQuery } from "@/app/paths";
import type { Query } from "@/app/server/define-page";
import type { Translate } from "@/lib/messages/translator";
import type { Dossier } from "@/lib/records/dossier";
import { commentFilterOf } from "@/lib/services/board/agenda-items";

interface Props {
  readonly dossier: Dossier;
  /** Of the page under each Rule's address, such as `/final`. */
  readonly tabPath: string;
  readonly query: Query;
  readonly translate: Translate;
}

/** The Rules before and after this one in its circular, as the reader is now looking at it. */
export function RuleLinks({ dossier, tabPath, query, translate }: Props): ReactNode {
  const { id, revisions } = dossier.circular;
  if (revisions.length < 2) return null;
  const index = revisions.findIndex(({ rule }) => rule === dossier.revision.rule);
  const { lang, view, projector } = query;
  const kept = { lang, view, projector, ...commentFilterOf(query) };
  const neighbours = [
    { rel: "prev", key: "papers.previousRule", revision: revisions[index - 1] },
    { rel: "next", key: "papers.nextRule", revision: revisions[index + 1] },
  ] as const;
  return neighbours.map(
    ({ rel, key, revision }) =>
      revision && (
        <a
          key={rel}
          rel={rel}
          className="button"
          href={withQuery(boardPath(id, revision.rule) + tabPath, kept)}
        >
          {translate(key, { rule: revision.rule })}
        </a>
      ),
  );
}
