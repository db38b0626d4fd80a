import type { Autosaver } from "./autosaver";

/** In milliseconds: a pause in typing, and the longest wait for one who never pauses. */
type Pause = readonly [pause: number, longest: number];

const beforeCopying: Pause = [200, 1000];
const longestBeforeSaving = 20_000;
const betweenRetries = 4000;

export function afterPause(
  work: () => void,
  [pause, longest]: Pause,
  signal: AbortSignal,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let since: number | undefined;
  signal.addEventListener("abort", () => clearTimeout(timer));
  return () => {
    since ??= Date.now();
    clearTimeout(timer);
    const wait = Math.min(pause, since + longest - Date.now());
    timer = setTimeout(() => {
      since = undefined;
      work();
    }, wait);
  };
}

/** Saves after a pause in typing, tries again, and guards the page's leaving, until `signal` aborts. */
export function watchPage(
  saver: Autosaver<unknown, { readonly accepted: boolean }, unknown, object>,
  beforeSaving: number,
  signal: AbortSignal,
): void {
  const sync = (): void => void saver.sync();
  const keepCopy = (): void => saver.keepCopy();
  const afterEdit = [
    afterPause(keepCopy, beforeCopying, signal),
    afterPause(sync, [beforeSaving, longestBeforeSaving], signal),
  ];
  let seen = saver.current().content;
  const unsubscribe = saver.subscribe(() => {
    const before = seen;
    seen = saver.current().content;
    if (seen !== before) for (const schedule of afterEdit) schedule();
  });
  const retrying = setInterval(() => {
    const { status, failure } = saver.current();
    if ((status === "offline" || failure?.kind === "signed-out") && saver.isUnsaved()) sync();
  }, betweenRetries);

  const onLeaving = (event: BeforeUnloadEvent): void => {
    keepCopy();
    if (saver.isUnsaved()) event.preventDefault();
  };
  window.addEventListener("online", sync, { signal });
  window.addEventListener("focus", sync, { signal });
  // A hidden page may be ended with no further event.
  document.addEventListener("visibilitychange", keepCopy, { signal });
  document.addEventListener("visibilitychange", sync, { signal });
  window.addEventListener("pagehide", keepCopy, { signal });
  window.addEventListener("beforeunload", onLeaving, { signal });
  signal.addEventListener("abort", () => {
    unsubscribe();
    clearInterval(retrying);
    keepCopy();
    if (saver.isUnsaved()) sync();
  });
}
