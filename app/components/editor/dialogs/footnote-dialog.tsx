import { type ReactNode, useState } from "react";
import { useTranslate } from "../../messages";
import { nextSign, setFootnote, signsIn } from "../commands/footnotes";
import { selectedNode } from "../commands/insert";
import { Dialog, type DialogProps } from "./dialog";

export function FootnoteDialog({ session, state }: DialogProps): ReactNode {
  const translate = useTranslate();
  const formerSign: string | undefined = selectedNode(state)?.attrs.name;
  const [signs] = useState(() => signsIn(state.doc));
  const [typed, setTyped] = useState(formerSign ?? nextSign(signs));
  const sign = typed.trim();
  const taken = sign !== formerSign && signs.has(sign);
  const wellFormed = sign === formerSign || /^[^\s[\]\\^|<>&]{1,12}$/.test(sign);
  const usable = wellFormed && !(taken && formerSign !== undefined);
  const problem = taken
    ? translate(usable ? "editor.signShared" : "editor.signTaken", { sign })
    : translate("editor.signMalformed");
  return (
    <Dialog
      session={session}
      title={translate("editor.footnote")}
      confirm={translate("editor.goToNote")}
      command={usable ? setFootnote(sign, formerSign) : undefined}
      problem={taken || !wellFormed ? problem : undefined}
    >
      <label>
        {translate("editor.sign")}
        <input value={typed} onChange={(event) => setTyped(event.target.value)} />
      </label>
    </Dialog>
  );
}
