import type { ReactNode } from "react";
import { MarkerTag } from "@/app/components/document/marker-tag";
import { ActionForm } from "@/app/components/form/action-form";
import { Input, Submit } from "@/app/components/form/field";
import { draftPath } from "@/app/paths";
import type { Translate } from "@/lib/messages/translator";
import type { Annex } from "@/lib/records/annexes";
import type { RevisionView } from "@/lib/records/revision-view";
import { arrangeAction } from "./actions";
import type { Move } from "./moves";
import styles from "./prepare.module.css";

interface Props {
  readonly circular: string;
  readonly annexes: readonly Annex[];
  readonly revisions: readonly RevisionView[];
  readonly translate: Translate;
}

export function AnnexList({ circular, annexes, revisions, translate }: Props): ReactNode {
  const mover = (move: Move, draft: string): ReactNode => (
    <button className="button small" name="move" value={`${move} ${draft}`}>
      {translate(`preparing.move.${move}`)}
    </button>
  );
  const ruleRow = (
    { id, rule, marker, title, language, imported }: RevisionView,
    { drafts }: Annex,
  ): ReactNode => (
    <li key={id} className="actions apart" aria-label={translate("terms.rule", { rule })}>
      <p>
        <MarkerTag marker={marker} translate={translate} />{" "}
        <a href={draftPath(id)}>
          <strong>{translate("terms.rule", { rule })}</strong>
        </a>{" "}
        <bdi lang={language}>{title}</bdi>{" "}
        {imported?.verified === false && (
          <span className="badge caution">{translate("preparing.unverified")}</span>
        )}
      </p>
      <p className="actions">
        {id !== drafts[0] && mover("raise", id)}
        {drafts.length > 1 && mover("split", id)}
        <a className="button small" href={draftPath(id)}>
          {translate("preparing.editDraft")}
        </a>
        <button className="button small" name="remove" value={id}>
          {translate("preparing.takeOut")}
        </button>
      </p>
    </li>
  );
  return (
    <ActionForm action={arrangeAction} done={translate("preparing.saved")} guarded>
      <input type="hidden" name="circular" value={circular} />
      {/* Enter in a title presses the form's first button, which must not be one that moves. */}
      <button className="visually-hidden" tabIndex={-1} aria-hidden />
      {annexes.map((annex, index) => {
        const { number, title, drafts } = annex;
        const name = translate("terms.annex", { number });
        return (
          <section key={drafts[0]} className="card stack" aria-label={name}>
            <input type="hidden" name="drafts" value={drafts.join(" ")} />
            <header className="actions apart">
              <h2>{name}</h2>
              <p className="actions">
                {index > 0 && mover("join", drafts[0])}
                {index > 0 && mover("up", drafts[0])}
                {index < annexes.length - 1 && mover("down", drafts[0])}
              </p>
            </header>
            <ol className="rows">
              {revisions
                .filter(({ id }) => drafts.includes(id))
                .map((revision) => ruleRow(revision, annex))}
            </ol>
            <div className={styles.annexTitle}>
              <Input
                key={title}
                name="title"
                label={translate("preparing.annexTitle")}
                defaultValue={title}
                dir="auto"
              />
            </div>
          </section>
        );
      })}
      <Submit className="button">{translate("preparing.saveTitles")}</Submit>
    </ActionForm>
  );
}
