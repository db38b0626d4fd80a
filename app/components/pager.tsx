import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { Page } from "@/lib/services/page";
import { withQuery } from "../paths";
import type { Query } from "../server/define-page";

interface Props {
  readonly page: Page<unknown>;
  readonly size: number;
  readonly path: string;
  readonly query: Query;
  readonly translate: Translate;
}

export function Pager({
  page: { total, nextOffset, items },
  size,
  path,
  query,
  translate,
}: Props): ReactNode {
  const offset = Number(query.offset ?? 0);
  if (offset === 0 && nextOffset === undefined) return null;
  return (
    <nav className="actions" aria-label={translate("search.pages")}>
      {offset > 0 && (
        <a
          className="button"
          href={withQuery(path, { ...query, offset: Math.max(offset - size, 0) })}
        >
          {translate("search.previous")}
        </a>
      )}
      {items.length > 0 && (
        <span className="muted">
          {translate("search.range", { first: offset + 1, last: offset + items.length, total })}
        </span>
      )}
      {nextOffset !== undefined && (
        <a className="button" href={withQuery(path, { ...query, offset: nextOffset })}>
          {translate("search.next")}
        </a>
      )}
    </nav>
  );
}
