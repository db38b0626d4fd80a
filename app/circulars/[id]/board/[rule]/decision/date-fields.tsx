"use client";

import type { SyntheticEvent, ReactNode } from "react";
import { Input, type Option, Radios } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";

interface Props {
  /** The dates that the draft offers. */
  readonly offered: readonly Option[];
  readonly anotherDate: string;
}

export function DateFields({ offered, anotherDate }: Props): ReactNode {
  const translate = useTranslate();
  const label = translate("board.effectiveDate");
  if (offered.length === 0) {
    const hint = translate("board.effectiveDateHint");
    return <Input name="effectiveDate" type="date" {...{ label, hint }} />;
  }

  /** The two fields never show two dates: typing one chooses it, and choosing another clears it. */
  function keepInStep({ target }: SyntheticEvent<HTMLElement>): void {
    const { name, value, form } = target as HTMLInputElement;
    const field = (named: string): { value: string } =>
      form?.elements.namedItem(named) as { value: string };
    if (name === "effectiveDate" && value) field("dateChoice").value = anotherDate;
    if (name === "dateChoice" && value !== anotherDate) field("effectiveDate").value = "";
  }
  return (
    <div className="stack tight" onInput={keepInStep}>
      <Radios
        name="dateChoice"
        label={label}
        options={[...offered, { value: anotherDate, label: translate("adoption.anotherDate") }]}
        defaultValue={offered.length === 1 ? offered[0].value : undefined}
      />
      <Input name="effectiveDate" type="date" label={translate("adoption.dateChosen")} />
    </div>
  );
}
