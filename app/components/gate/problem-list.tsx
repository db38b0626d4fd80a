import type { ReactNode } from "react";

/** A problem in a final draft, put into the reader's words. */
export interface ShownProblem {
  readonly severity: "error" | "warning";
  readonly badge: string;
  readonly place: string;
  readonly message: string;
  /** Where it can be corrected. */
  readonly path?: string;
  readonly block?: number;
}

interface Props {
  readonly problems: readonly ShownProblem[];
  /** In the editor, moves the cursor to a block. */
  readonly goTo?: (block: number) => void;
}

function Place({ problem, goTo }: Pick<Props, "goTo"> & { problem: ShownProblem }): ReactNode {
  const { place, path, block } = problem;
  if (path) return <a href={path}>{place}</a>;
  if (!goTo || block === undefined) return place;
  return (
    <button type="button" className="link" onClick={() => goTo(block)}>
      {place}
    </button>
  );
}

export function ProblemList({ problems, goTo }: Props): ReactNode {
  if (problems.length === 0) return null;
  return (
    <ul className="rows small">
      {problems.map((problem, index) => (
        <li key={index}>
          <p>
            <span className={problem.severity === "error" ? "badge error" : "badge caution"}>
              {problem.badge}
            </span>{" "}
            <Place {...{ problem, goTo }} />
          </p>
          <p>{problem.message}</p>
        </li>
      ))}
    </ul>
  );
}
