import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { RedlineView } from "@/app/components/document/redline-view";
import { ActionForm } from "@/app/components/form/action-form";
import { Checkbox, Input, Submit } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";
import { downloadPath } from "@/app/downloads/path";
import { treeOf } from "@/lib/drafting/parsed";
import { takeChanges } from "@/lib/drafting/take-changes";
import { compareTrees } from "@/lib/redline/compare";
import type { WordEdits } from "@/lib/services/drafts/word-edits";
import { addressInWords } from "@/lib/text/address-words";
import { readWordAction } from "./actions";
import styles from "./desk.module.css";
import type { DeskSession } from "./session";

interface Props {
  readonly session: DeskSession;
  readonly close: () => void;
}

function Review({ session, edits, close }: Props & { readonly edits: WordEdits }): ReactNode {
  const translate = useTranslate();
  const { base, markdown, origin, warnings } = edits;
  const redline = useMemo(() => compareTrees(treeOf(base), treeOf(markdown)), [base, markdown]);
  const [refused, setRefused] = useState<readonly (string | number)[]>([]);
  // The two ends of a move are one change.
  const changeAt = (entry: number): string | number =>
    redline.entries[entry].block.change?.move ?? entry;
  const changed = redline.entries.flatMap(({ marker }, entry) => (marker === "NOC" ? [] : entry));
  const taken = new Set(changed.filter((entry) => !refused.includes(changeAt(entry))));

  function save(): void {
    session.revise(base, takeChanges(base, markdown, redline, taken));
    void session.sync();
    close();
  }

  function choose(entry: number, takes: boolean): void {
    const others = refused.filter((change) => change !== changeAt(entry));
    setRefused(takes ? others : [...others, changeAt(entry)]);
  }

  return (
    <>
      <p role="status" className={origin === "latest" ? "notice" : "notice caution"}>
        {translate("desk.word.found", { count: changed.length })}{" "}
        {origin !== "latest" && translate(`desk.word.${origin}`, { number: edits.after })}
      </p>
      {warnings.map(({ near, key, values }, index) => (
        <p key={index} className="notice caution">
          {near && translate("word.near", { near })} {translate(key, values)}
        </p>
      ))}
      {base !== markdown && (
        <>
          <RedlineView
            {...{ redline, translate }}
            language={session.current().desk.baseline.language}
            scope="word"
            headingLevel={2}
            annotate={({ address }, entry) => ({
              aside: redline.entries[entry].marker !== "NOC" && (
                <Checkbox
                  label={translate("desk.word.take", { place: addressInWords(address, translate) })}
                  checked={taken.has(entry)}
                  onChange={(event) => choose(entry, event.target.checked)}
                />
              ),
            })}
          />
          <p>
            <button type="button" className="button primary" onClick={save}>
              {translate("desk.word.save")}
            </button>
          </p>
        </>
      )}
    </>
  );
}

/** The way out to Word, and back. */
export function WordUpload({ session, close }: Props): ReactNode {
  const translate = useTranslate();
  const [review, setReview] = useState<{ edits: WordEdits; turn: number }>();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const { id, baseline } = session.current().desk;
  return (
    <section className={`card stack ${styles.word}`}>
      <div className="actions apart">
        <h2 ref={heading} tabIndex={-1}>
          {translate("desk.word.open")}
        </h2>
        <button type="button" className="button small" onClick={close}>
          {translate("editor.close")}
        </button>
      </div>
      <p>
        <a
          download
          href={downloadPath({ kind: "editable-draft", draft: id }, { lang: baseline.language })}
        >
          {translate("desk.word.download")}
        </a>
        <span className="hint">{translate("desk.word.lead")}</span>
      </p>
      <ActionForm
        action={readWordAction}
        onDone={(edits) => setReview({ edits, turn: (review?.turn ?? 0) + 1 })}
      >
        <input type="hidden" name="draft" value={id} />
        <input type="hidden" name="language" value={baseline.language} />
        <Input
          type="file"
          name="file"
          accept=".docx"
          label={translate("desk.word.file")}
          required
          onChange={() => setReview(undefined)}
        />
        <p>
          <Submit className="button">{translate("desk.word.review")}</Submit>
        </p>
      </ActionForm>
      {review && <Review key={review.turn} edits={review.edits} {...{ session, close }} />}
    </section>
  );
}
