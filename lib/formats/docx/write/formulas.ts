import type { Change } from "../../../text/tree";
import { equationXml } from "./equations";
import { tracked, type WordSetting } from "./setting";

/** An equation with its change. The file remembers how its author spelt it. */
export function trackedEquation(
  latex: string,
  display: boolean,
  change: Change | undefined,
  setting: WordSetting,
): string {
  const { formulas } = setting.file;
  const only = change && (change.kind === "insert" ? "accept" : "reject");
  (setting.inFootnote ? formulas.inFootnotes : formulas.inBody).push({ latex, only });
  const equation = equationXml(latex, display);
  return tracked(
    change && { kind: change.kind },
    setting,
    display ? `<m:oMathPara>${equation}</m:oMathPara>` : equation,
  );
}
