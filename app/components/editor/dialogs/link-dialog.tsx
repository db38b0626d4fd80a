import { type ReactNode, useState } from "react";
import { useTranslate } from "../../messages";
import { linkRange, setLink } from "../commands/format";
import { followable } from "../model/schema";
import { Dialog, type DialogProps } from "./dialog";

export function LinkDialog({ session, state }: DialogProps): ReactNode {
  const translate = useTranslate();
  const former: string = linkRange(state).mark?.attrs.url ?? "";
  const [typed, setTyped] = useState(former);
  const url = typed.trim().replace(/^www\./i, "https://$&");
  const usable = url === "" || url === former || followable.test(url);
  return (
    <Dialog
      session={session}
      title={translate("editor.link")}
      command={usable ? setLink(url) : undefined}
      problem={usable ? undefined : translate("editor.linkMalformed")}
    >
      <label>
        {translate("editor.linkAddress")}
        <input dir="ltr" value={typed} onChange={(event) => setTyped(event.target.value)} />
      </label>
    </Dialog>
  );
}
