import type { ReactNode } from "react";
import type { Warning } from "@/lib/import/circular/reading";
import type { Translate } from "@/lib/messages/translator";
import { groupBy } from "@/lib/redline/merge/content";

interface Props {
  readonly warnings: readonly Warning[];
  readonly translate: Translate;
}

export function ImportWarnings({ warnings, translate }: Props): ReactNode {
  const isWord = warnings.some(({ near }) => near !== undefined);
  const alike = groupBy(warnings, ({ rule, key, values }) => `${rule} ${translate(key, values)}`);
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
        {alike.map((group, index) => (
          <tr key={index}>
            <td>
              {isWord
                ? group.map(
                    ({ near }, place) =>
                      near && (
                        <p key={place}>
                          <q dir="auto">{near}</q>
                        </p>
                      ),
                  )
                : [...new Set(group.map(({ line }) => line))].join(", ")}
            </td>
            <td>{group[0].rule}</td>
            <td>{translate(group[0].key, group[0].values)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
