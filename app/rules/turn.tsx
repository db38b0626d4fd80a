import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import styles from "./rules.module.css";

interface Neighbour {
  readonly href: string;
  readonly name: string;
}

interface Props {
  readonly previous?: Neighbour;
  readonly next?: Neighbour;
  readonly translate: Translate;
}

/** Leads to the Rule or the chapter on either side. */
export function Turn({ previous, next, translate }: Props): ReactNode {
  if (!previous && !next) return null;
  const link = (side: "previous" | "next", { href, name }: Neighbour): ReactNode => (
    <a href={href} rel={side === "next" ? "next" : "prev"}>
      <span className="muted small">{translate(`book.${side}`)}</span>{" "}
      <span>
        <bdi>{name}</bdi>
      </span>
    </a>
  );
  return (
    <nav className={`${styles.turn} screen-only`} aria-label={translate("book.turn")}>
      {previous && link("previous", previous)}
      {next && link("next", next)}
    </nav>
  );
}
