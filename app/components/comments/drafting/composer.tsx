"use client";

import {
  type ReactNode,
  type SubmitEvent,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from "react";
import { ourSubmissionPath } from "@/app/paths";
import type { Failure } from "@/app/server/act";
import { directionOf } from "@/lib/text/language";
import { sendTo } from "../../autosave/send";
import { watchPage } from "../../autosave/watch-page";
import { useTranslate } from "../../messages";
import { placeInWords } from "../comment-subject";
import { ProposedText } from "../typed-text";
import { removeCommentAction } from "./actions";
import { CommentFields } from "./comment-fields";
import { CommentSaver } from "./comment-saver";
import { commentCopies, type Editing, newId } from "./copies";
import { CommentProblems, DraftText } from "./draft-card";
import styles from "./drafting.module.css";
import { useDrafts } from "./drafts";

/** In milliseconds. */
const pauseBeforeSaving = 700;

/** What to do when a colleague saved the same comment first. */
function Overtaken({
  id,
  autosave,
}: {
  readonly id: string;
  readonly autosave: CommentSaver;
}): ReactNode {
  const translate = useTranslate();
  const { owner, begin, store, close } = useDrafts();
  const { overtaken, content } = autosave.current();
  const theirs = overtaken?.theirs;
  async function giveWay(keepsMine: boolean): Promise<void> {
    const mine = { id: newId(), version: 0, content, unsaved: true };
    if (keepsMine) commentCopies(owner, mine.id).keep(mine);
    await autosave.abandon();
    if (theirs) store(theirs);
    close(id, theirs ? undefined : "removed");
    if (keepsMine) begin(mine);
  }
  return (
    <div className="notice caution stack tight" role="alert">
      <p>
        {theirs
          ? translate("commenting.overtaken", { name: theirs.comment.savedBy ?? "" })
          : translate("commenting.removedMeanwhile")}
      </p>
      {theirs && <DraftText draft={theirs} />}
      <div className="actions">
        {theirs && (
          <button type="button" className="button small primary" onClick={() => giveWay(true)}>
            {translate("commenting.keepBoth")}
          </button>
        )}
        <button type="button" className="button small" onClick={() => autosave.insist()}>
          {translate("commenting.keepMine")}
        </button>
        <button type="button" className="button small" onClick={() => giveWay(false)}>
          {translate("commenting.dropMine")}
        </button>
      </div>
    </div>
  );
}

/** The form for one comment. It saves as it is typed. */
export function Composer({ editing }: { readonly editing: Editing }): ReactNode {
  const translate = useTranslate();
  const { owner, locale, drafts, store, close } = useDrafts();
  const { id } = editing;
  const [autosave] = useState(
    () =>
      new CommentSaver(
        owner,
        editing,
        sendTo(`${ourSubmissionPath(owner.circular)}/exchange`),
        store,
      ),
  );
  const state = useSyncExternalStore(autosave.subscribe, autosave.current);
  const isNew = state.version === 0 && state.status === "saved";
  const status = state.overtaken ? "overtaken" : isNew ? "new" : state.status;
  const [refused, setRefused] = useState<Failure>();
  const [opener] = useState(() => document.activeElement);
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    const fold = form.current?.closest("details");
    if (fold) fold.open = true;
    const chosen = form.current?.querySelector<HTMLElement>("input:checked");
    (chosen ?? form.current?.querySelector("input"))?.focus();
    const watching = new AbortController();
    watchPage(autosave, pauseBeforeSaving, watching.signal);
    void autosave.sync();
    return () => watching.abort();
  }, [autosave]);

  async function finish(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (event.target === form.current && (await autosave.sync())) close(id);
  }
  async function remove(): Promise<void> {
    if (!isNew && !window.confirm(translate("commenting.confirmRemove"))) return;
    await autosave.sync();
    const { version, sending } = autosave.current();
    // Which version there is to remove is not known while a save has had no answer.
    if (sending) return;
    const unreached = {
      failure: { kind: "unavailable", message: translate("frame.notReached") },
    } as const;
    const answer = isNew
      ? undefined
      : await removeCommentAction(owner.circular, { id, version }).catch(() => unreached);
    if (answer?.failure) return setRefused(answer.failure);
    await autosave.abandon();
    close(id, "removed");
    if (opener instanceof HTMLElement) opener.focus();
  }

  const { content } = state;
  const stored = drafts.find(({ comment }) => comment.id === id);
  // What the server found is about the text that it has, and not what was typed since.
  const problems = status === "saved" ? (stored?.problems ?? []) : [];
  const failure = state.failure ?? refused;
  const title = translate("commenting.commentOn", { place: placeInWords(content, translate) });
  return (
    <form
      ref={form}
      className={`stack screen-only ${styles.composer}`}
      aria-label={title}
      onSubmit={finish}
      lang={locale}
      dir={directionOf(locale)}
    >
      <p>
        <strong>{title}</strong>
        <span className="hint">
          {translate(editing.unsaved ? "commenting.recovered" : "commenting.private")}
        </span>
      </p>
      <CommentFields
        circular={owner.circular}
        content={content}
        onChange={(change) => autosave.edit(change)}
      />
      {content.proposedText !== null && <ProposedText html={stored?.redlineHtml} />}
      <CommentProblems
        problems={problems.filter((each) => each !== "noPosition" && each !== "noWords")}
      />
      {status === "overtaken" && <Overtaken {...{ id, autosave }} />}
      {(failure || status === "offline") && (
        <p className="notice error" role="alert">
          {failure?.message ?? translate("commenting.offline")}{" "}
          {failure?.kind === "signed-out" && (
            <a href="/sign-in" target="_blank">
              {translate("frame.signInElsewhere")}
            </a>
          )}
        </p>
      )}
      <div className="actions">
        <button type="submit" className="button primary">
          {translate("commenting.done")}
        </button>
        <button type="button" className="button" onClick={remove}>
          {translate(isNew ? "frame.cancel" : "commenting.remove")}
        </button>
        <span className="hint" role="status">
          {translate("commenting.status", { status })}
        </span>
      </div>
    </form>
  );
}
