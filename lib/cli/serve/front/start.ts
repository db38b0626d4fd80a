import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { joinRefusals } from "../../../messages/refusal";
import { installationFolder } from "../../../store/installation";
import { outageCounter } from "../../../store/outages";
import type { Backend } from "./front";
import type { FromFront, FrontSettings, ToFront } from "./thread";

export interface Front {
  readonly port: number;
  /** Requests wait until this is called. */
  open(backend: Backend): void;
  /** Takes no more connections, and gives the requests under way some seconds to finish. */
  close(): Promise<void>;
}

/** The front has a thread of its own, so that no page can delay a submission's time of arrival. */
export async function startFront(settings: FrontSettings): Promise<Front> {
  const thread = new Worker(path.join(installationFolder(), "dist", "front.mjs"), {
    workerData: { settings, outages: outageCounter() },
    execArgv: [],
  });
  const [started]: FromFront[] = await once(thread, "message");
  if ("faults" in started) throw joinRefusals(started.faults);
  const tell = (message: ToFront): void => thread.postMessage(message);
  setInterval(() => tell("alive"), 1000).unref();
  // Next would log the error and go on, with nobody listening.
  thread.once("error", (error) => {
    console.error(error);
    process.exit(1);
  });
  const close = async (): Promise<void> => {
    tell("close");
    await once(thread, "exit");
  };
  return { port: started.port, open: tell, close };
}
