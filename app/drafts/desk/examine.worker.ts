import { examine, type Question } from "./examine";

self.addEventListener("message", ({ data }: MessageEvent<Question>) =>
  self.postMessage(examine(data)),
);
self.postMessage("ready");
