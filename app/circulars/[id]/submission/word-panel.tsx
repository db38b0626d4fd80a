import type { ReactNode } from "react";
import { downloadPath } from "@/app/downloads/path";
import type { Wording } from "@/app/server/locale";
import type { CircularSummary } from "@/lib/records/circular-summary";
import { WordForm } from "./word-form";

interface Props {
  readonly circular: CircularSummary;
  readonly wording: Wording;
}

export function WordPanel({
  circular: { id, rules },
  wording: { locale, translate },
}: Props): ReactNode {
  const editable = rules.filter(({ marker }) => marker !== "SUP");
  if (editable.length === 0) return null;
  return (
    <section className="card stack tight screen-only">
      <h2>{translate("commenting.word.title")}</h2>
      <p className="muted small">{translate("commenting.word.how")}</p>
      {editable.map(({ rule }) => (
        <a
          key={rule}
          href={downloadPath({ kind: "editable-revision", circular: id, rule }, { lang: locale })}
        >
          {translate("commenting.word.download", { rule })}
        </a>
      ))}
      <WordForm circular={id} />
    </section>
  );
}
