import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import { type Position, positions } from "@/lib/procedure/positions";

interface Props {
  readonly counts: Readonly<Record<Position, number>>;
  readonly translate: Translate;
}

export function PositionCounts({ counts, translate }: Props): ReactNode {
  return positions
    .filter((position) => counts[position] > 0)
    .map((position) => (
      <span key={position} className={`badge ${position}`}>
        {translate(`terms.position.${position}`)} {counts[position]}
      </span>
    ));
}
