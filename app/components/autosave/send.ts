import type { ActionResult } from "@/app/server/act";

/** Rejects where there is no answer, and the save may or may not have been made. */
export type Send<Sent, Answer> = (sent: Sent) => Promise<ActionResult<Answer>>;

/** In milliseconds. A long text on a slow line is given more. */
const patience = 20_000;
const bytesPerMillisecond = 10;

/**
 * Saves go to a route and not to a server action. Next runs actions one at a time and cannot give
 * one up, so one that hangs would block its own retry. An upgrade also renames them under an open page.
 */
export function sendTo<Sent, Answer>(path: string): Send<Sent, Answer> {
  return async (sent) => {
    const body = JSON.stringify(sent);
    const request = new AbortController();
    const timer = setTimeout(() => request.abort(), patience + body.length / bytesPerMillisecond);
    try {
      const headers = { "Content-Type": "application/json" };
      const response = await fetch(path, { method: "POST", headers, body, signal: request.signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}`);
      return await response.json();
    } finally {
      clearTimeout(timer);
    }
  };
}
