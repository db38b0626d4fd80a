import type { ReactNode } from "react";
import { Input, Select } from "@/app/components/form/field";
import { definePage } from "@/app/server/define-page";
import { examine, marginCurve } from "@/lib/methods/b3/examine";
import { b3Input, readB3 } from "@/lib/methods/b3/input";
import { checkInput } from "@/lib/services/input";
import { MethodFrame } from "../frame";
import styles from "../methods.module.css";
import { Plot } from "./plot";
import { Steps } from "./steps";

const example = {
  wantedEmission: "G7W",
  wantedBandwidth: "36",
  interferingEmission: "G7W",
  interferingBandwidth: "27",
  upCI: "25; 27.5",
  upOffset: "10",
  upTemperature: "600",
  upCarrier: "-104",
  downCI: "22; 24; 29",
  downOffset: "10",
  downTemperature: "150",
  downCarrier: "-119",
  network: "other",
  submittedCN: "10",
};

export default definePage(async ({ query, locale, translate }) => {
  const work = (): ReactNode => {
    // A link that was passed around may have gained parameters of its own.
    const given = readB3(checkInput(b3Input.strip(), query));
    const result = examine(given);
    return (
      <>
        <Steps {...{ result, locale, translate }} />
        {result.finding !== "no-overlap" && (
          <Plot curve={marginCurve(given)} {...{ given, result, locale, translate }} />
        )}
      </>
    );
  };
  type Label =
    | "emission"
    | "bandwidth"
    | "power"
    | "density"
    | "basic"
    | "offset"
    | "temperature"
    | "carrier"
    | "submitted"
    | "agreed"
    | "relaxation";
  const field = (name: keyof typeof b3Input.shape, label: Label): ReactNode => (
    <Input
      name={name}
      dir="ltr"
      autoComplete="off"
      label={translate(`methods.b3.${label}`)}
      hint={translate(`methods.b3.${label}Hint`)}
      defaultValue={query[name]}
    />
  );
  const networks = (["examined", "other"] as const).map((value) => ({
    value,
    label: translate(`methods.b3.network.${value}`),
  }));
  return (
    <MethodFrame
      rule="B3"
      path="/methods/b3"
      lead={translate("methods.b3.lead")}
      {...{ example, query, work, translate }}
    >
      <fieldset className={styles.group}>
        <legend>{translate("methods.b3.wanted")}</legend>
        {field("wantedEmission", "emission")}
        {field("wantedBandwidth", "bandwidth")}
        <Select
          name="network"
          label={translate("methods.b3.network")}
          options={networks}
          defaultValue={query.network}
        />
        {field("submittedCN", "submitted")}
      </fieldset>
      <fieldset className={styles.group}>
        <legend>{translate("methods.b3.interfering")}</legend>
        {field("interferingEmission", "emission")}
        {field("interferingBandwidth", "bandwidth")}
        {field("interferingPower", "power")}
        {field("interferingDensity", "density")}
      </fieldset>
      {(["up", "down"] as const).map((link) => (
        <fieldset key={link} className={styles.group}>
          <legend>{translate(`methods.b3.${link}`)}</legend>
          {field(`${link}CI`, "basic")}
          {field(`${link}Offset`, "offset")}
          {field(`${link}Temperature`, "temperature")}
          {field(`${link}Carrier`, "carrier")}
        </fieldset>
      ))}
      <fieldset className={styles.group}>
        <legend>{translate("methods.b3.criterion")}</legend>
        {field("agreedCI", "agreed")}
        {field("relaxation", "relaxation")}
      </fieldset>
    </MethodFrame>
  );
});
