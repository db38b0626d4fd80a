import type { ComponentType, ReactNode } from "react";
import type { Session, Snapshot } from "../session";
import type { DialogName } from "../view/host";
import type { DialogProps } from "./dialog";
import { FindBar } from "./find-bar";
import { FootnoteDialog } from "./footnote-dialog";
import { FormulaDialog } from "./formula-dialog";
import { ImageDialog } from "./image-dialog";
import { LinkDialog } from "./link-dialog";
import { SymbolDialog } from "./symbol-dialog";
import { TableDialog } from "./table-dialog";

const dialogs: Record<DialogName, ComponentType<DialogProps>> = {
  find: FindBar,
  footnote: FootnoteDialog,
  formula: FormulaDialog,
  image: ImageDialog,
  link: LinkDialog,
  symbol: SymbolDialog,
  table: TableDialog,
};

interface Props {
  readonly session: Session;
  readonly snapshot: Snapshot;
}

export function Dialogs({ session, snapshot: { dialog, state } }: Props): ReactNode {
  const Open = dialog && dialogs[dialog];
  return Open && <Open session={session} state={state} />;
}
