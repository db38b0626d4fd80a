import { type ReactNode, useState } from "react";
import { useTranslate } from "../../messages";
import { insertTable } from "../commands/insert";
import { Dialog, type DialogProps } from "./dialog";

const most = 50;

export function TableDialog({ session }: DialogProps): ReactNode {
  const translate = useTranslate();
  const [size, setSize] = useState({ columns: "3", rows: "3" });
  const counts = [Number(size.rows), Number(size.columns)] as const;
  const usable = counts.every((count) => Number.isInteger(count) && count >= 1 && count <= most);
  return (
    <Dialog
      session={session}
      title={translate("editor.table")}
      command={usable ? insertTable(...counts) : undefined}
      problem={usable ? undefined : translate("editor.tableSize", { most })}
    >
      {(["columns", "rows"] as const).map((side) => (
        <label key={side}>
          {translate(`editor.${side}`)}
          <input
            inputMode="numeric"
            value={size[side]}
            onChange={(event) => setSize({ ...size, [side]: event.target.value })}
          />
        </label>
      ))}
    </Dialog>
  );
}
