import { answerQuestion, type Question } from "./examine";

self.addEventListener("message", ({ data }: MessageEvent<Question>) =>
  self.postMessage(answerQuestion(data)),
);
self.postMessage("ready");
