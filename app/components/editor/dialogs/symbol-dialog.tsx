import { type ReactNode, useState } from "react";
import { useTranslate } from "../../messages";
import { insertText } from "../commands/insert";
import { Dialog, type DialogProps } from "./dialog";
import styles from "./dialog.module.css";

const symbols = [..."§°′″±−×·÷≤≥≠≈∞√‰–—…«»“”†‡αβγδεηθλμπρστφψωΔΣΩ"];

export function SymbolDialog({ session }: DialogProps): ReactNode {
  const translate = useTranslate();
  const [text, setText] = useState("");
  return (
    <Dialog
      session={session}
      title={translate("editor.symbol")}
      command={text ? insertText(text) : undefined}
    >
      <div className={styles.symbols} role="group" aria-label={translate("editor.symbols")}>
        {symbols.map((symbol) => (
          <button type="button" key={symbol} onClick={() => setText(text + symbol)}>
            {symbol}
          </button>
        ))}
      </div>
      <label>
        {translate("editor.toInsert")}
        <input value={text} onChange={(event) => setText(event.target.value)} />
      </label>
    </Dialog>
  );
}
