import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useTranslate } from "../../messages";
import { selectedNode, setFormula } from "../commands/insert";
import { typesetInto } from "../view/typeset";
import { Dialog, type DialogProps } from "./dialog";
import styles from "./dialog.module.css";

/** What each button shows and what it types. The selection goes between the first braces. */
const structures = [
  ["fraction", "a⁄b", "\\frac{}{}"],
  ["superscript", "x²", "^{}"],
  ["subscript", "xᵢ", "_{}"],
  ["root", "√", "\\sqrt{}"],
  ["sum", "∑", "\\sum_{}^{}"],
  ["integral", "∫", "\\int_{}^{}"],
  ["logarithm", "log", "\\log_{10}"],
  ["words", "abc", "\\text{}"],
] as const;

const symbols = (
  "× times,· cdot,± pm,≤ le,≥ ge,≠ ne,≈ approx,∞ infty,° degree,α alpha,β beta,γ gamma," +
  "δ delta,ε varepsilon,η eta,θ theta,λ lambda,μ mu,π pi,σ sigma,φ varphi,ψ psi,Δ Delta,Ω Omega"
)
  .split(",")
  .map((pair) => pair.split(" "));

export function FormulaDialog({ session, state }: DialogProps): ReactNode {
  const translate = useTranslate();
  const selected = selectedNode(state);
  const [latex, setLatex] = useState<string>(selected?.attrs.latex ?? "");
  const [ownLine, setOwnLine] = useState(selected?.type.name === "formula");
  const area = useRef<HTMLTextAreaElement>(null);
  const { preview, reason } = useMemo(() => {
    const element = document.createElement("div");
    return { preview: element, reason: typesetInto(latex, element, ownLine) };
  }, [latex, ownLine]);

  useEffect(
    () => area.current?.setSelectionRange(area.current.textLength, area.current.textLength),
    [],
  );

  function type(code: string): void {
    if (!area.current) return;
    const { selectionStart: from, selectionEnd: to } = area.current;
    const hole = code.indexOf("{}") + 1;
    const head = latex.slice(0, from) + (hole ? code.slice(0, hole) + latex.slice(from, to) : code);
    flushSync(() => setLatex(head + (hole ? code.slice(hole) : "") + latex.slice(to)));
    area.current.focus();
    area.current.setSelectionRange(head.length, head.length);
  }

  return (
    <Dialog
      session={session}
      title={translate("editor.formula")}
      command={latex.trim() ? setFormula(latex.trim(), ownLine) : undefined}
      problem={reason && translate("editor.formulaUnreadable", { reason })}
    >
      <label>
        {translate("editor.formulaSource")}
        <textarea
          ref={area}
          dir="ltr"
          rows={3}
          spellCheck={false}
          value={latex}
          onChange={(event) => setLatex(event.target.value)}
        />
      </label>
      <div className={styles.symbols} role="group" aria-label={translate("editor.symbols")}>
        {structures.map(([key, sign, code]) => {
          const name = translate(`editor.${key}`);
          return (
            <button
              type="button"
              key={key}
              title={name}
              aria-label={name}
              onClick={() => type(code)}
            >
              {sign}
            </button>
          );
        })}
        {symbols.map(([sign, name]) => (
          <button type="button" key={name} onClick={() => type(`\\${name} `)}>
            {sign}
          </button>
        ))}
      </div>
      <div
        className={styles.preview}
        role="group"
        aria-label={translate("editor.preview")}
        ref={(element) => element?.replaceChildren(preview)}
      />
      <label className={styles.choice}>
        <input type="checkbox" checked={ownLine} onChange={() => setOwnLine(!ownLine)} />
        {translate("editor.ownLine")}
      </label>
    </Dialog>
  );
}
