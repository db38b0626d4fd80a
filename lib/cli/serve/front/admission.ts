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

/** How many other requests the pages work on at once. Each one more delays every step of a submission. */
const places = { usually: 6, besideSubmissions: 2 } as const;

/** One that takes longer is waiting for something other than the processor, and must not hold up the rest. */
const longestTurn = 400;

/** How far the signed-in go ahead of the public. It is bounded, so that the public is never shut out. */
const headStart = 1000;

/** Gives a function that waits for a request's turn, and gives the function that ends the turn. */
export function admission(): (rank: Rank) => Promise<() => void> {
  const waiting: { readonly due: number; readonly start: () => void }[] = [];
  const running = { submissions: 0, others: 0 };

  function admit(): void {
    while (running.others < (running.submissions > 0 ? places.besideSubmissions : places.usually)) {
      const next = waiting.shift();
      if (!next) return;
      next.start();
    }
  }

  function begin(kind: keyof typeof running): () => void {
    let isOver = false;
    const end = (): void => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      running[kind] -= 1;
      admit();
    };
    const timer = kind === "others" ? setTimeout(end, longestTurn) : undefined;
    running[kind] += 1;
    return end;
  }

  return (rank) =>
    new Promise((resolve) => {
      if (rank === "submission") return resolve(begin("submissions"));
      const due = performance.now() + (rank === "public" ? headStart : 0);
      const place = waiting.findLastIndex((other) => other.due <= due) + 1;
      waiting.splice(place, 0, { due, start: () => resolve(begin("others")) });
      admit();
    });
}
