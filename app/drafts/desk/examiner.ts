import { answerQuestion, type DraftAnalysis, type Question } from "./examine";

/** Compares and checks beside the page's thread, so that typing never waits for it. */
export class Examiner {
  private readonly worker = new Worker(new URL("./examine.worker.ts", import.meta.url));
  /** The page does the work until the worker has loaded, which it cannot without a connection. */
  private isReady = false;
  private asked?: Question;
  private waiting?: Question;

  constructor(private readonly answer: (question: Question, examined: DraftAnalysis) => void) {
    this.worker.addEventListener("message", ({ data }: MessageEvent<DraftAnalysis | "ready">) => {
      if (data === "ready") this.isReady = true;
      else this.receive(data);
    });
    this.worker.addEventListener("error", (event) => {
      if (!this.isReady) event.preventDefault();
      this.receive();
    });
  }

  /** While one question is being answered, only the last of those that follow is kept. */
  ask(question: Question): void {
    if (!this.isReady) this.answer(question, answerQuestion(question));
    else if (this.asked) this.waiting = question;
    else this.worker.postMessage((this.asked = question));
  }

  stop(): void {
    this.worker.terminate();
  }

  private receive(examined?: DraftAnalysis): void {
    const { asked, waiting } = this;
    this.asked = this.waiting = undefined;
    if (asked && examined) this.answer(asked, examined);
    if (waiting) this.ask(waiting);
  }
}
