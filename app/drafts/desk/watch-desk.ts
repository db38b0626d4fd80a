import { afterPause, watchPage } from "@/app/components/autosave/watch-page";
import { shortcutLetter } from "@/app/components/letter-of";
import { Examiner } from "./examiner";
import type { DeskSession } from "./session";

/** In milliseconds. */
const beforeExamining = [200, 2000] as const;
const beforeSaving = 1500;
const betweenFetches = 15_000;

/** A link or a form outside the desk waits for the typing to be saved, so that it acts on all of it. */
function saveFirst(session: DeskSession, signal: AbortSignal): void {
  let isRepeating = false;
  const hold = (event: Event, repeat: () => void): void => {
    if (isRepeating || !session.isUnsaved()) return;
    event.preventDefault();
    event.stopPropagation();
    void session.sync().then(() => {
      isRepeating = true;
      repeat();
      isRepeating = false;
    });
  };
  const options = { capture: true, signal };
  const onClick = (event: MouseEvent): void => {
    const link =
      event.target instanceof Element &&
      event.target.closest<HTMLElement>("a[href]:not([target], [href^='#'])");
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (link && !link.isContentEditable && !opensElsewhere) hold(event, () => link.click());
  };
  const onSubmit = (event: SubmitEvent): void => {
    const form = event.target;
    if (form instanceof HTMLFormElement && !form.closest("[data-desk]")) {
      hold(event, () => form.requestSubmit(event.submitter));
    }
  };
  window.addEventListener("click", onClick, options);
  window.addEventListener("submit", onSubmit, options);
}

/** Gives a session its timers and the browser's events, until the returned function is called. */
export function watchDesk(session: DeskSession): () => void {
  const watching = new AbortController();
  const { signal } = watching;
  const examiner = new Examiner(session.answer);
  const sync = (): void => void session.sync();
  const examine = afterPause(() => examiner.ask(session.question()), beforeExamining, signal);
  let seen = session.current();
  const unsubscribe = session.subscribe(() => {
    const [{ content, desk }, before] = [session.current(), seen];
    seen = session.current();
    if (
      content !== before.content ||
      desk.baseline !== before.desk.baseline ||
      desk.suppressions !== before.desk.suppressions
    )
      examine();
  });

  const fetching = setInterval(() => {
    if (!document.hidden || session.isUnsaved()) sync();
  }, betweenFetches);
  const onKey = (event: KeyboardEvent): void => {
    if (shortcutLetter(event) !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    sync();
  };
  watchPage(session, beforeSaving, signal);
  window.addEventListener("keydown", onKey, { signal });
  saveFirst(session, signal);
  examiner.ask(session.question());
  // Back can show the page as it was long ago.
  void session.recover().then(sync);

  return () => {
    watching.abort();
    unsubscribe();
    clearInterval(fetching);
    examiner.stop();
  };
}
