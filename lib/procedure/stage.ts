import { isLate } from "./timetable";

export type Stage = "preparing" | "open" | "closed" | "decided";

interface Progress {
  readonly published: boolean;
  readonly deadline: Date;
  readonly undecided: number;
}

/** "Closed" follows from the clock, so there is no job to wait for. */
export function stageOf({ published, deadline, undecided }: Progress, now: Date): Stage {
  if (!published) return "preparing";
  if (!isLate(now, deadline)) return "open";
  return undecided > 0 ? "closed" : "decided";
}
