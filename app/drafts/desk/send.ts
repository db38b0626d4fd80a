import { draftPath } from "@/app/paths";
import type { ActionResult } from "@/app/server/act";
import type { Exchange, ExchangeAnswer } from "@/lib/services/drafts/exchange";

export type Send = (exchange: Exchange) => Promise<ActionResult<ExchangeAnswer>>;

/** In milliseconds. A long text on a slow line is given more. */
const patience = 20_000;
const bytesPerMillisecond = 10;

/** Rejects where there is no answer, and the save may or may not have been made. */
export function sendTo(draft: string): Send {
  return async (exchange) => {
    const body = JSON.stringify(exchange);
    const response = await fetch(`${draftPath(draft)}/exchange`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body,
      signal: AbortSignal.timeout(patience + Math.round(body.length / bytesPerMillisecond)),
    });
    if (!response.ok) throw new Error(`The server answered ${response.status}`);
    return response.json();
  };
}
