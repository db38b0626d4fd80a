import type { ReactNode } from "react";
import type { Warning } from "@/lib/formats/circular/reading";
import type { Translate } from "@/lib/messages/translator";

interface Props {
  readonly warnings: readonly Warning[];
  readonly translate: Translate;
}

export function ImportWarnings({ warnings, translate }: Props): ReactNode {
  return (
    <table className="listing small">
      <thead>
        <tr>
          <th>{translate("circulars.line")}</th>
          <th>{translate("circulars.ruleColumn")}</th>
          <th>{translate("circulars.toCheck")}</th>
        </tr>
      </thead>
      <tbody>
        {warnings.map(({ line, rule, key, values }, index) => (
          <tr key={index}>
            <td>{line}</td>
            <td>{rule}</td>
            <td>{translate(key, values)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
