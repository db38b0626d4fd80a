import type { ReactNode } from "react";
import { LazyEditor } from "@/app/components/editor/lazy-editor";
import { type Option, Select } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";
import type { Reason } from "@/lib/drafting/content";
import { addressInWords } from "@/lib/text/address-words";
import styles from "../drafts.module.css";
import type { DeskSession } from "./session";
import { useDesk } from "./use-desk";

interface Props {
  readonly session: DeskSession;
  readonly cursor?: number;
}

export function ReasonsEditor({ session, cursor }: Props): ReactNode {
  const translate = useTranslate();
  const reasons = useDesk(session, ({ content }) => content.reasons);
  const analysis = useDesk(session, ({ examined }) => examined?.analysis);
  const { language } = session.current().desk.baseline;
  const inWords = (address?: string): string =>
    address ? addressInWords(address, translate) : translate("terms.wholeRule");
  const places = (analysis?.places ?? []).flatMap(({ addresses }, index) => {
    const { marker = "NOC", after = [] } = analysis?.redline.entries[index] ?? {};
    return marker === "SUP*"
      ? []
      : addresses.map((value, part) => ({ value, marker, block: after.at(part) }));
  });
  const options: Option[] = [
    { value: "", label: inWords() },
    ...places.map(({ value, marker }) => ({
      value,
      label: marker === "NOC" ? inWords(value) : `${inWords(value)} · ${marker}`,
    })),
  ];
  const here =
    cursor === undefined ? undefined : places.find(({ block }) => block === cursor)?.value;

  const latest = (): readonly Reason[] => session.current().content.reasons;
  const add = (provision?: string): void =>
    session.edit({ reasons: [...latest(), { provision, markdown: "" }] });
  const change = (index: number, changes: Partial<Reason>): void =>
    session.edit({ reasons: latest().with(index, { ...latest()[index], ...changes }) });
  function remove(index: number): void {
    if (reasons[index].markdown && !window.confirm(translate("desk.removeReasonsAsk"))) return;
    session.edit({ reasons: latest().toSpliced(index, 1) });
  }

  return (
    <div className="stack">
      {reasons.length === 0 && <p className="hint">{translate("desk.noReasonsYet")}</p>}
      {reasons.map(({ provision, markdown }, index) => {
        const isListed = options.some(({ value }) => value === (provision ?? ""));
        return (
          <div key={index} className="stack">
            <div className={`actions apart ${styles.fieldRow}`}>
              <Select
                name={`provision-${index}`}
                label={translate("desk.reasonsFor")}
                value={provision ?? ""}
                options={
                  isListed
                    ? options
                    : [...options, { value: provision ?? "", label: inWords(provision) }]
                }
                onChange={(event) => change(index, { provision: event.target.value || undefined })}
              />
              <button type="button" className="button small danger" onClick={() => remove(index)}>
                {translate("desk.removeReasons")}
              </button>
            </div>
            <LazyEditor
              compact
              value={markdown}
              language={language}
              label={translate("desk.reasonsOf", { place: inWords(provision) })}
              onChange={(typed) => change(index, { markdown: typed })}
            />
          </div>
        );
      })}
      <p className="actions">
        <button type="button" className="button" onClick={() => add()}>
          {translate("desk.addReasons")}
        </button>
        {here && (
          <button type="button" className="button" onClick={() => add(here)}>
            {translate("desk.addReasonsFor", { place: inWords(here) })}
          </button>
        )}
      </p>
    </div>
  );
}
