import { examine, type Examined, type Question } from "./examine";

/** Compares and checks beside the page's thread, so that typing never waits for it. */
export class Examiner {
  private worker?: Worker = new Worker(new URL("./examine.worker.ts", import.meta.url));
  private asked?: Question;
  private waiting?: Question;

  constructor(private readonly answer: (question: Question, examined: Examined) => void) {
    this.worker?.addEventListener("message", ({ data }: MessageEvent<Examined>) =>
      this.receive(data),
    );
    // A worker cannot be fetched without a connection. The page then does its work.
    this.worker?.addEventListener("error", (event) => {
      event.preventDefault();
      const question = this.waiting ?? this.asked;
      this.stop();
      if (question) this.ask(question);
    });
  }

  /** While one question is being answered, only the last of those that follow is kept. */
  ask(question: Question): void {
    if (!this.worker) this.answer(question, examine(question));
    else if (this.asked) this.waiting = question;
    else this.worker.postMessage((this.asked = question));
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = this.asked = this.waiting = undefined;
  }

  private receive(examined: Examined): void {
    const { asked, waiting } = this;
    this.asked = this.waiting = undefined;
    if (asked) this.answer(asked, examined);
    if (waiting) this.ask(waiting);
  }
}
