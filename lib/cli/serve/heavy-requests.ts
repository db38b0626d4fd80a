import type { IncomingMessage } from "node:http";
import { measureSize, type Size, sizeOf, sumOfSizes } from "../../records/sizes";
import type { Transaction } from "../../store/database";

/** In bytes of text, which take about 150 ms to parse, compare and draw. */
const light = 50_000;

/** What many read at once is parsed once or comes in parts, and stays with the server for longer. */
const lightIfDrawnOnce = 400_000;

interface Route {
  /** Of a page, and of the same path below /api/v1. Its one group is the id that `reads` are given. */
  readonly path: RegExp;
  /** The text that it may parse, besides what is sent with it. Without this, it is always heavy. */
  readonly reads?: readonly ((id: string) => Size)[];
  readonly most?: number;
  readonly only?: "reading" | "changing";
}

/** Downloads and letters are streamed, and a submission must never wait for a worker. */
const neverHeavy = /\/(?:export|editable|attachment|submission\/letter)$/;

const { circulated, dossiers, history, redrafts, uncirculated } = sizeOf;

/** The first that matches counts. A request that matches none is light. */
const routes: readonly Route[] = [
  { path: /^\/api\/v1\/circulars\/([^/]+)\/submissions$/, only: "reading", reads: [dossiers] },
  { path: /^\/(?:imports|(?:rules|circulars)\/import|errata(?:\/preview)?)$/, only: "changing" },
  { path: /^\/(?:impact|changes|rules\/changes)$/, reads: [sizeOf.book] },
  { path: /^\/search$/, reads: [sizeOf.searchBacklog] },
  { path: /^\/rules\/([^/]+)$/, reads: [sizeOf.rule] },
  { path: /^\/rules\/([^/]+)\/(?!comments|versions)/, reads: [history] },
  {
    path: /^\/(?:drafts|circulars(?:\/new)?)$/,
    only: "changing",
    reads: [sizeOf.longestRule],
  },
  { path: /^\/errata\/([^/]+)$/, reads: [sizeOf.erratum] },
  { path: /^\/drafts\/([^/]+)/, reads: [sizeOf.draft] },
  {
    path: /^\/meetings\/([^/]+)\/documents\/[^/]+$/,
    reads: [sizeOf.agendaTexts],
    most: lightIfDrawnOnce,
  },
  { path: /^\/meetings\/([^/]+)/, reads: [sizeOf.meeting] },
  {
    path: /^\/circulars\/[^/]+\/submissions\/(?!record$)([^/]+)$/,
    only: "reading",
    reads: [sizeOf.submission],
  },
  {
    path: /^\/circulars\/([^/]+)\/(?:comments|submissions?(?:\/record)?)$/,
    only: "reading",
    reads: [circulated, redrafts],
    most: lightIfDrawnOnce,
  },
  {
    path: /^\/circulars\/([^/]+)$/,
    only: "reading",
    reads: [circulated, uncirculated],
    most: lightIfDrawnOnce,
  },
  { path: /^\/circulars\/([^/]+)\/(?!comments|submission)/, reads: [dossiers, uncirculated] },
];

export function isReading({ method }: Pick<IncomingMessage, "method">): boolean {
  return method === "GET" || method === "HEAD";
}

/** Whether answering could hold the main thread for long. One quick query decides. */
export async function isHeavy(
  database: Transaction,
  request: Pick<IncomingMessage, "method" | "url" | "headers">,
): Promise<boolean> {
  const [whole] = (request.url ?? "").split("?");
  const path = whole.replace(/^\/api\/v1(?=\/)/, "");
  const kind = isReading(request) ? "reading" : "changing";
  const matchOf = (route: Route): string[] | null =>
    route.path.exec(whole) ?? route.path.exec(path);
  const route = routes.find((each) => (each.only ?? kind) === kind && matchOf(each));
  if (!route || neverHeavy.test(path)) return false;
  const { reads, most = light } = route;
  const { "content-length": length = 0, "transfer-encoding": isOfUnknownLength } = request.headers;
  if (!reads || isOfUnknownLength || Number(length) > light) return true;
  const id = decodeURIComponent(matchOf(route)?.[1] ?? "");
  const stored = await measureSize(database, sumOfSizes(...reads.map((size) => size(id))));
  return stored + Number(length) > most;
}
