import type { ReactNode } from "react";
import { Input, Select } from "@/app/components/form/field";
import { definePage } from "@/app/server/define-page";
import {
  mostModifications,
  mostNetworks,
  readCoordination,
  upTo,
} from "@/lib/methods/coordination/input";
import { rises } from "@/lib/methods/coordination/modifications";
import { MethodFrame } from "../frame";
import styles from "../methods.module.css";
import { Result } from "./result";

const example = {
  d1: "2001-03-01",
  m1: "2003-06-15",
  name1: "A",
  date1: "2000-05-10",
  name2: "B",
  date2: "2002-01-20",
  "rise2-1": "yes",
  name3: "C",
  date3: "2002-11-04",
  "rise3-1": "no",
  firstReceipt: "2000-09-01",
  inUse: "2007-02-01",
};

export default definePage(async ({ query, locale, translate }) => {
  const work = (): ReactNode => (
    <Result given={readCoordination(query)} {...{ locale, translate }} />
  );
  const filled = (most: number, ...names: string[]): number =>
    upTo(most).findLast((number) => names.some((name) => query[name + number])) ?? 0;
  // There is always an empty place for one more, so the form grows without scripts.
  const modifications = upTo(Math.min(filled(mostModifications, "m") + 1, mostModifications));
  const networks = upTo(
    Math.min(Math.max(filled(mostNetworks, "name", "date") + 1, 3), mostNetworks),
  );
  const date = (name: string, label: string): ReactNode => (
    <Input key={name} name={name} type="date" label={label} defaultValue={query[name]} />
  );
  const options = [
    { value: "", label: "" },
    ...rises.map((value) => ({ value, label: translate(`methods.coordination.rise.${value}`) })),
  ];
  return (
    <MethodFrame
      rule="9.27"
      path="/methods/9.27"
      lead={translate("methods.coordination.lead")}
      {...{ example, query, work, translate }}
    >
      <fieldset className={styles.group}>
        <legend>{translate("methods.coordination.modified")}</legend>
        <p className="hint">{translate("methods.coordination.more")}</p>
        {date("d1", translate("methods.coordination.d1"))}
        {modifications.map((number) =>
          date(`m${number}`, translate("methods.coordination.d2", { number })),
        )}
      </fieldset>
      {networks.map((network) => (
        <fieldset key={network} className={styles.group}>
          <legend>{translate("methods.coordination.network", { number: network })}</legend>
          <Input
            name={`name${network}`}
            maxLength={60}
            label={translate("methods.coordination.name")}
            defaultValue={query[`name${network}`]}
          />
          {date(`date${network}`, translate("methods.coordination.date"))}
          {modifications.map((number) => (
            <Select
              key={number}
              name={`rise${network}-${number}`}
              label={translate("methods.coordination.rise", { number })}
              options={options}
              defaultValue={query[`rise${network}-${number}`]}
            />
          ))}
        </fieldset>
      ))}
      <fieldset className={styles.group}>
        <legend>{translate("methods.coordination.limit")}</legend>
        {date("firstReceipt", translate("methods.coordination.firstReceipt"))}
        {date("inUse", translate("methods.coordination.inUse"))}
      </fieldset>
    </MethodFrame>
  );
});
