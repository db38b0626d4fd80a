/**
 * Resolves on Ctrl-C, SIGTERM or a closed terminal, none of which then ends the process by itself.
 * Nor does a second signal: under `npm start`, one Ctrl-C arrives twice.
 */
export function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  });
}
