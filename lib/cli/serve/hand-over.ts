import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { Lane } from "../../jobs/lanes";
import { runJob } from "../../jobs/run-job";
import { Refusal } from "../../messages/refusal";
import { largestRequestBytes } from "../../procedure/limits";
import type { Database } from "../../store/database";
import { logError } from "../../store/log";
import { answerProblem } from "./front/answer";
import { isHeavy, isReading } from "./heavy-requests";
import type { PageSettings } from "./pages";
import type { WholeRequest, WholeResponse } from "./worker-pages";

/** More than the pages and the API take, so that they refuse what is cut off here. */
const largestBody = largestRequestBytes + 2 ** 20;

async function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    chunks.push(chunk);
    if ((size += chunk.length) > largestBody) break;
  }
  request.resume();
  return Buffer.concat(chunks);
}

/** Undefined for a change that is sure to be refused before it is read. */
function laneOf(request: IncomingMessage): Lane | undefined {
  const { authorization, cookie, "content-length": length } = request.headers;
  const saysWho = Boolean(authorization || cookie?.includes("session-token"));
  if (isReading(request)) return saysWho ? "pages" : "publicPages";
  return saysWho && !(Number(length) > largestBody) ? "changes" : undefined;
}

/** The body is read before a worker is taken, and the answer sent after it is freed: a slow link holds none. */
async function answerByWorker(
  lane: Lane,
  settings: PageSettings,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const gone = new AbortController();
  if (isReading(request)) response.once("close", () => gone.abort());
  const { method, url, headers } = request;
  const whole: WholeRequest = { method, url, headers, body: await bodyOf(request) };
  const job = { table: "requests", name: "answerRequest", inputs: [settings, whole] } as const;
  const answer = (await runJob(lane, job, gone.signal)) as WholeResponse;
  response.statusCode = answer.status;
  for (const [name, value = ""] of Object.entries(answer.headers)) response.setHeader(name, value);
  response.end(answer.body);
}

function answerFailure(request: IncomingMessage, response: ServerResponse, error: unknown): void {
  const refusal = error instanceof Refusal ? error : undefined;
  const status = !refusal ? 500 : refusal.kind === "too-large" ? 413 : 503;
  const { key = "refusals.fault", values } = refusal ?? {};
  answerProblem(request, response, {
    status,
    title: "frame.badRequest",
    key,
    values,
    retrySeconds: 60,
  });
}

/** Gives each heavy request, whole, to a worker that runs the same pages. */
export function handingOver(
  pages: RequestListener,
  database: Database,
  settings: PageSettings,
): RequestListener {
  // In development only this process has the pages, which it compiles as they are asked for.
  if (settings.dev) return pages;
  return async (request, response) => {
    const lane = laneOf(request);
    // If the address is malformed or the database is away, the pages say so.
    if (!lane || !(await isHeavy(database, request).catch(() => false)))
      return pages(request, response);
    if (response.closed) return;
    await answerByWorker(lane, settings, request, response).catch((error) => {
      if (response.closed || request.errored) return;
      if (!(error instanceof Refusal)) logError("worker fault", error);
      answerFailure(request, response, error);
    });
  };
}
