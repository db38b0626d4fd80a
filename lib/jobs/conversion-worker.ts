import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../messages/refusal";
import { type ConversionAnswer, type ConversionJob, conversions } from "./conversions";

function answer({ name, inputs }: ConversionJob): ConversionAnswer {
  try {
    return { result: Reflect.apply(conversions[name], undefined, inputs) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { faults: error.all };
  }
}

parentPort?.postMessage(answer(workerData as ConversionJob));
