import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { endpoints } from "@/app/api/v1/endpoints";
import { exportKinds } from "@/lib/services/exports/kinds";
import { useDatabase } from "../support/database";
import { startServer, type TestServer } from "../support/server";
import { table } from "./access-table";
import { buildWorld, type Caller, callers, filled, secrets, type World } from "./access-world";

const root = path.join(__dirname, "../..");
const store = useDatabase("all");
let server: TestServer;
let world: World;

interface Action {
  readonly id: string;
  readonly page: string;
  readonly parameters: string[];
}

/** By name, from the build: it lists every action that can be called, wherever it is declared. */
const actions = new Map<string, Action[]>();

beforeAll(async () => {
  server = await startServer({ env: { DATABASE_URL: store.url } });
  world = await buildWorld(store.database, server.url);
  const manifest = path.join(
    root,
    process.env.ROP_BUILD_DIR || ".next",
    "server/server-reference-manifest.json",
  );
  const built: Record<string, { exportedName: string; filename: string; workers: object }> =
    JSON.parse(readFileSync(manifest, "utf8")).node;
  for (const [id, { exportedName, filename, workers }] of Object.entries(built)) {
    const page =
      Object.keys(workers)
        .find((name) => !name.includes("/_"))!
        .replace(/^app|\/page$/g, "") || "/";
    const source = readFileSync(path.join(root, filename), "utf8");
    const declared = source.split(`function ${exportedName}(`)[1].split(")")[0];
    const parameters = [...declared.matchAll(/(\w+)\??:/g)].map(([, name]) => name);
    actions.set(exportedName, [...(actions.get(exportedName) ?? []), { id, page, parameters }]);
  }
}, 900_000);

afterAll(() => server?.stop());

/** These hand their requests on to the endpoint table and to the kinds of export. */
const dispatchers = ["api/v1/[[...path]]/route.ts", "downloads/[kind]/[[...names]]/route.ts"];

function discovered() {
  const files = readdirSync(path.join(root, "app"), { recursive: true, encoding: "utf8" });
  const routes = files
    .filter((file) => /(^|\/)(page|route)\.tsx?$/.test(file) && !dispatchers.includes(file))
    .flatMap((file) => {
      const address = `/${path.dirname(file)}`.replace(/^\/\.$/, "/");
      if (path.basename(file).startsWith("page")) return `GET ${address}`;
      const source = readFileSync(path.join(root, "app", file), "utf8");
      const methods = source.matchAll(/(?:function|const|as) (GET|POST|PUT|PATCH|DELETE)\b/g);
      return [...methods].map(([, method]) => `${method} ${address}`);
    });
  const downloads = Object.entries(exportKinds).map(([kind, { names }]) =>
    [`GET /downloads/${kind}`, ...names.map((name) => `[${name}]`)].join("/"),
  );
  const api = endpoints.map(({ method, path }) => `${method} /api/v1${path}`);
  // The front answers the health check itself.
  return ["GET /api/health", ...routes, ...downloads, ...api, ...actions.keys()];
}

interface Answer {
  readonly verdict: string;
  readonly text: string;
}

async function answerOf(response: Response, changes: boolean): Promise<Answer> {
  const { status, headers } = response;
  const text = await response.text();
  const failure = changes && /"failure":\{"kind":"([\w-]+)"/.exec(text)?.[1];
  // After an action that worked, Next draws the page again, and that page may be refused.
  const isRefusal = [401, 403, 404].includes(status) && !headers.has("x-action-revalidated");
  const toSignIn = headers.get("location")?.startsWith("/sign-in?next");
  if (isRefusal || toSignIn || ["signed-out", "forbidden", "not-found"].includes(failure || ""))
    return { verdict: "refused", text };
  // A change is sent no body to speak of, so an objection to it shows that the caller got in.
  const gotIn = status < 405 || (changes && [409, 422].includes(status));
  return { verdict: gotIn && status !== 400 ? "admitted" : `status ${status}`, text };
}

type Names = Record<string, string>;

async function callRoute(target: string, caller: Caller, names: Names): Promise<Answer> {
  const [method, pattern] = target.split(" ");
  const { cookie = "", token } = world.keys.get(caller) ?? {};
  const key: Names =
    pattern.startsWith("/api/v1/") && token ? { Authorization: `Bearer ${token}` } : { cookie };
  const response = await fetch(server.url + filled(pattern, names), {
    method,
    headers: { ...key, "Content-Type": "application/json" },
    body: method === "GET" ? undefined : "{}",
    redirect: "manual",
  });
  return answerOf(response, method !== "GET");
}

async function callAction(
  { id, page, parameters }: Action,
  caller: Caller,
  names: Names,
): Promise<Answer> {
  // React's encoding of a list of arguments, in which "$K1" stands for a form.
  const body = new FormData();
  for (const [name, value] of Object.entries(names)) body.set(`_1_${name}`, value);
  body.set("_1_file", new Blob(["symbol,en\nF,France\n"]), "list.csv");
  body.set(
    "0",
    JSON.stringify(parameters.map((name) => (name === "form" ? "$K1" : (names[name] ?? {})))),
  );
  const headers = {
    "Next-Action": id,
    Origin: server.url,
    cookie: world.keys.get(caller)?.cookie ?? "",
  };
  const response = await fetch(server.url + filled(page, names), {
    method: "POST",
    headers,
    body,
    redirect: "manual",
  });
  return answerOf(response, true);
}

test("every page, route, endpoint, download and server action has a row, and every row has one of them", () => {
  const [found, rows] = [
    discovered(),
    Object.keys(table).map((row) => row.replace(/ with .*|\?.*/, "")),
  ];
  expect({
    missing: found.filter((each) => !rows.includes(each)),
    unknown: rows.filter((each) => !found.includes(each)),
  }).toEqual({ missing: [], unknown: [] });
});

test.each([
  ["unpublisheddraft", "GET /drafts/[id]", "bureau"],
  ["unpublishedletter", "GET /circulars/[preparing]", "bureau"],
  ["unsentcomment", "GET /circulars/[id]/submission", "administration"],
  ["privatenote", "GET /circulars/[id]/board/[rule]", "board"],
] as const)("%s would be noticed where it shows", async (secret, target, caller) => {
  expect((await callRoute(target, caller, await world.names(caller))).text).toContain(secret);
});

test.each(Object.entries(table))("%s admits %j alone", async (row, admitted) => {
  const [target, ...standIns] = row.split(" with ");
  const calls = actions.get(target)?.map((action) => callAction.bind(null, action)) ?? [
    callRoute.bind(null, target),
  ];
  // Those who must be refused go first, while there is still something to change.
  const inTurn = [...callers.filter((caller) => !admitted.includes(caller)), ...admitted];
  const faults: string[] = [];
  for (const call of calls) {
    for (const caller of inTurn) {
      const names = await world.names(caller);
      for (const [name, standIn] of standIns.map((each) => each.split("=")))
        names[name] = names[standIn];
      const entries = await store.database.auditEntry.count();
      const { verdict, text } = await call(caller, names);
      const wanted = admitted.includes(caller) ? "admitted" : "refused";
      if (verdict !== wanted) faults.push(`${caller}: ${verdict}, not ${wanted}`);
      if (wanted === "refused" && (await store.database.auditEntry.count()) > entries)
        faults.push(`${caller} changed something`);
      for (const [secret, readers] of Object.entries(secrets)) {
        // A refusal may repeat a name that its caller gave.
        const isEcho = secret.includes("@") && (row.includes("email") || actions.has(target));
        if (text.includes(secret) && !readers.includes(caller) && !isEcho)
          faults.push(`${caller} saw ${secret}`);
      }
    }
  }
  expect(faults).toEqual([]);
});
