import { parentPort, workerData } from "node:worker_threads";
import { Refusal, type RefusalData } from "../../../messages/refusal";
import { shareOutages } from "../../../store/outages";
import { listen } from "../listener";
import { forwardUpgrade } from "./forward";
import { type Backend, frontFor } from "./front";

export interface FrontSettings {
  readonly host: string;
  readonly port: number;
  readonly isPublic: boolean;
  readonly quiet: boolean;
  readonly dev: boolean;
}

export type ToFront = Backend | "alive" | "close";

export type FromFront = { readonly port: number } | { readonly faults: readonly RefusalData[] };

/** The main thread says each second that it is alive. */
const longestSilence = 15_000;

async function start(
  settings: FrontSettings,
  main: NonNullable<typeof parentPort>,
): Promise<FromFront> {
  const listener = await listen(settings.host, settings.port, settings.isPublic);
  let heard = performance.now();
  const backend = new Promise<Backend>((resolve) =>
    main.on("message", (message: ToFront) => {
      heard = performance.now();
      if (message === "close") void listener.close().then(() => process.exit());
      else if (message !== "alive") resolve(message);
    }),
  );
  const isStuck = (): boolean => performance.now() - heard > longestSilence;
  listener.answerWith(frontFor(backend, { quiet: settings.quiet, isStuck }));
  if (settings.dev) {
    listener.server.on("upgrade", async (request, socket) =>
      forwardUpgrade(request, socket, (await backend).port),
    );
  }
  return { port: listener.port };
}

shareOutages(workerData.outages);
parentPort!.postMessage(
  await start(workerData.settings, parentPort!).catch((error: unknown): FromFront => {
    if (error instanceof Refusal) return { faults: error.all };
    throw error;
  }),
);
