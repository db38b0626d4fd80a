import type { ReactNode } from "react";
import type { Warning } from "@/lib/formats/circular/reading";
import type { Translate } from "@/lib/messages/translator";

interface Props {
  readonly warnings: readonly Warning[];
  readonly translate: Translate;
}

export function ImportWarnings({ warnings, translate }: Props): ReactNode {
  const isWord = warnings.some(({ near }) => near !== undefined);
  return (
    <table className="listing small">
      <thead>
        <tr>
          <th>{translate(isWord ? "word.place" : "circulars.line")}</th>
          <th>{translate("circulars.ruleColumn")}</th>
          <th>{translate("circulars.toCheck")}</th>
        </tr>
      </thead>
      <tbody>
        {warnings.map(({ line, near, rule, key, values }, index) => (
          <tr key={index}>
            <td>{isWord ? near && <q dir="auto">{near}</q> : line}</td>
            <td>{rule}</td>
            <td>{translate(key, values)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
