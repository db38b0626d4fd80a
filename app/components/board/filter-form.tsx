import type { ReactNode } from "react";
import type { Query } from "@/app/server/define-page";
import type { Translate } from "@/lib/messages/translator";
import { commentKinds, positions } from "@/lib/procedure/positions";
import type { Administration } from "@/lib/records/administration";

interface Props {
  /** Those that commented. */
  readonly administrations: readonly Administration[];
  readonly query: Query;
  readonly translate: Translate;
}

export function FilterForm({ administrations, query, translate }: Props): ReactNode {
  if (administrations.length === 0) return null;
  return (
    <form className="actions screen-only">
      <select
        name="administration"
        aria-label={translate("board.filter.administration")}
        defaultValue={query.administration}
      >
        <option value="">{translate("board.filter.allAdministrations")}</option>
        {administrations.map(({ symbol, name }) => (
          <option key={symbol} value={symbol}>
            {name}
          </option>
        ))}
      </select>
      <select
        name="position"
        aria-label={translate("board.filter.position")}
        defaultValue={query.position}
      >
        <option value="">{translate("board.filter.allPositions")}</option>
        {positions.map((position) => (
          <option key={position} value={position}>
            {translate(`terms.position.${position}`)}
          </option>
        ))}
      </select>
      <select name="kind" aria-label={translate("papers.filter.kind")} defaultValue={query.kind}>
        <option value="">{translate("papers.filter.allKinds")}</option>
        {commentKinds.map((kind) => (
          <option key={kind} value={kind}>
            {translate(`terms.kind.${kind}`)}
          </option>
        ))}
      </select>
      {query.lang && <input type="hidden" name="lang" value={query.lang} />}
      {query.projector && <input type="hidden" name="projector" value="1" />}
      <button className="button">{translate("board.filter")}</button>
    </form>
  );
}
