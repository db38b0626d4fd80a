import type { ReactNode } from "react";
import { ImportWarnings } from "@/app/components/circular/import-warnings";
import { Prose } from "@/app/components/document/prose";
import { Checkbox, Input, Select, Submit } from "@/app/components/form/field";
import { ownLanguageOptions } from "@/app/components/form/language-options";
import { UploadProgress } from "@/app/components/form/upload-form";
import type { SplitRulebook } from "@/lib/import/rulebook-file";
import { joinPieces, pieceWords } from "@/lib/import/rulebook/split";
import type { Translate } from "@/lib/messages/translator";
import { pieceActions, proposedChoice } from "@/lib/services/rules/choose-rules";
import styles from "./preview.module.css";

interface Props {
  readonly file: SplitRulebook;
  readonly translate: Translate;
}

/** What would be left out is shown in full, unless its one line already says it all. */
const shortWords = 60;

function Piece({ file, index, translate }: Props & { readonly index: number }): ReactNode {
  const piece = file.pieces[index];
  const { action, id, title } = proposedChoice(piece);
  const field = (name: "action" | "id" | "title"): { name: string; label: string } => ({
    name: `pieces.${index}.${name}`,
    label: translate(`word.rulebook.field.${name}`),
  });
  const options = pieceActions.map((value) => ({
    value,
    label: translate(`word.rulebook.action.${value}`),
  }));
  const words = pieceWords(piece);
  const blocks = [...piece.head, ...joinPieces([piece], file.signs)];
  return (
    <li className={styles.piece}>
      <div
        role="group"
        aria-label={translate("word.rulebook.piece", { number: index + 1 })}
        className={styles.fields}
      >
        <Select {...field("action")} defaultValue={action} options={options} />
        <Input {...field("id")} defaultValue={id} dir="auto" />
        <Input {...field("title")} defaultValue={title} dir="auto" />
      </div>
      <details open={action === "drop" && words.length > shortWords}>
        <summary>
          {piece.kind !== "rule" && (
            <span className="badge">{translate(`book.kind.${piece.kind}`)}</span>
          )}{" "}
          <bdi lang={file.language}>{[...words.slice(0, 400)].slice(0, 200).join("")}</bdi>
        </summary>
        <div className={styles.text} tabIndex={0}>
          <Prose
            blocks={blocks}
            language={file.language}
            scope={`piece${index}`}
            translate={translate}
          />
        </div>
      </details>
    </li>
  );
}

/** How a file was split, for staff to correct before anything is stored. */
export function RulebookPreview({ file, translate }: Props): ReactNode {
  const { pieces, warnings } = file;
  const rules = pieces.filter(({ id }) => id).length;
  return (
    <>
      {warnings.length > 0 && (
        <section className="card stack">
          <h2>{translate("circulars.warningCount", { count: warnings.length })}</h2>
          <ImportWarnings
            warnings={warnings.map((each) => ({ ...each, line: 1 }))}
            translate={translate}
          />
        </section>
      )}
      <section className="card stack">
        <h2 aria-live="polite">
          {translate("word.rulebook.found", { rules, others: pieces.length - rules })}
        </h2>
        <p className="hint">
          {translate(rules > 0 ? "word.rulebook.review" : "word.rulebook.noneFound")}
        </p>
        <ol className={styles.pieces}>
          {pieces.map((_, index) => (
            <Piece key={index} {...{ file, index, translate }} />
          ))}
        </ol>
      </section>
      <section className="card stack">
        <h2>{translate("word.rulebook.finish")}</h2>
        <Input
          type="date"
          name="date"
          label={translate("word.rulebook.date")}
          hint={translate("word.rulebook.dateHint")}
        />
        <Select
          name="language"
          label={translate("word.rulebook.language")}
          hint={translate("word.rulebook.languageHint")}
          defaultValue={file.language}
          options={ownLanguageOptions}
        />
        <Checkbox required label={translate("word.rulebook.checked")} />
        <p className="actions">
          <Submit name="confirmed">{translate("word.rulebook.confirm")}</Submit>
          <UploadProgress />
        </p>
      </section>
    </>
  );
}
