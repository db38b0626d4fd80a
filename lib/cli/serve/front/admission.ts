import type { IncomingMessage } from "node:http";

/** Work on an administration's submission; any other by someone signed in; the public's reading. */
export type Rank = "submission" | "signed-in" | "public";

/** Submit and support, a comment's autosave, and withdrawing or co-signing, by page or by API. */
const submitting =
  /^\/(?:api\/v1\/)?circulars\/(?!import$|new$)[^/]+(?:\/submission(?:\/exchange)?|\/submissions(?:\/(?!record$).+)?)?\/?$/;

/** Credentials are not checked here. False ones gain a place in the queue and nothing else. */
export function rankOf({ method, headers }: IncomingMessage, path: string): Rank {
  if (!headers.authorization && !headers.cookie?.includes("session-token")) return "public";
  return method !== "GET" && method !== "HEAD" && submitting.test(path)
    ? "submission"
    : "signed-in";
}

/** How many requests the pages work on at once. Each one more delays every step of the others. */
const places = { submissions: 6, others: 6, othersInRush: 2 } as const;

/** This many submissions under way are a rush. Fewer are usual, since each autosave is one. */
const rush = 4;

/** One that takes longer is waiting for something other than the processor, and must not hold up the rest. */
const longestTurn = { submissions: 1000, others: 400 } as const;

/** How far the signed-in go ahead of the public. It is bounded, so that the public is never shut out. */
const headStart = 500;

type Queue = keyof typeof longestTurn;

/** Gives a function that waits for a request's turn, and gives the function that ends the turn. */
export function admission(): (rank: Rank) => Promise<() => void> {
  const waiting: Record<Queue, { readonly due: number; readonly start: () => void }[]> = {
    submissions: [],
    others: [],
  };
  const running = { submissions: 0, others: 0 };

  function admit(): void {
    while (running.submissions < places.submissions && waiting.submissions.length > 0)
      waiting.submissions.shift()?.start();
    const most = running.submissions >= rush ? places.othersInRush : places.others;
    while (running.others < most && waiting.others.length > 0) waiting.others.shift()?.start();
  }

  function begin(queue: Queue): () => void {
    let isOver = false;
    const end = (): void => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      running[queue] -= 1;
      admit();
    };
    const timer = setTimeout(end, longestTurn[queue]);
    running[queue] += 1;
    return end;
  }

  return (rank) =>
    new Promise((resolve) => {
      const queue = rank === "submission" ? "submissions" : "others";
      const due = performance.now() + (rank === "public" ? headStart : 0);
      const place = waiting[queue].findLastIndex((other) => other.due <= due) + 1;
      waiting[queue].splice(place, 0, { due, start: () => resolve(begin(queue)) });
      admit();
    });
}
