import { z } from "zod";
import { useDatabase } from "../support/database";
import { startServer, type TestServer } from "../support/server";
import { buildWorld, type Caller, filled, type World } from "./access-world";

type Content = Record<string, { schema?: z.core.JSONSchema.JSONSchema }>;

interface Operation {
  readonly operationId: string;
  readonly security: object[];
  readonly parameters: { name: string; in: string }[];
  readonly requestBody?: { content: Content };
  readonly responses: Record<string, { content?: Content }>;
}

const store = useDatabase("all");
let server: TestServer;
let world: World;
let operations: (Operation & { method: string; path: string })[];
let problem: Content;

async function send(
  method: string,
  path: string,
  caller: Caller = "public",
  body?: string,
  headers = {},
) {
  const token = world.keys.get(caller)?.token;
  const url = `${server.url}/api/v1${filled(path, await world.names(caller))}`;
  return fetch(url, {
    method,
    body,
    headers: { ...(token && { Authorization: `Bearer ${token}` }), ...headers },
  });
}

beforeAll(async () => {
  server = await startServer({ env: { DATABASE_URL: store.url } });
  world = await buildWorld(store.database, server.url);
  const { paths, components } = await (await send("GET", "/openapi.json")).json();
  problem = components.responses.Problem.content;
  operations = Object.entries<Record<string, Operation>>(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
    })),
  );
}, 900_000);

afterAll(() => server?.stop());

/** Checks an answer against the document as it is served, and gives what departs from it. */
async function departures(
  response: Response,
  { responses }: Pick<Operation, "responses"> = { responses: {} },
) {
  const described = response.ok ? responses[response.status] : { content: problem };
  if (!described) return [`status ${response.status}`];
  const text = await response.text();
  if (!described.content) return text ? ["a body"] : [];
  const type = response.headers.get("content-type")?.split(";")[0];
  const [, media] =
    Object.entries(described.content).find(([name]) => name.split(";")[0] === type) ?? [];
  if (!media) return [`type ${type}`];
  if (!media.schema) return [];
  const json = JSON.parse(text);
  if (!response.ok && json.status !== response.status) return ["a problem with another status"];
  return (
    z
      .fromJSONSchema(media.schema)
      .safeParse(json)
      .error?.issues.map((issue) => JSON.stringify(issue)) ?? []
  );
}

test("every operation answers as its document says, and asks for a token exactly where it says so", async () => {
  const faults: string[] = [];
  const queries = new Map([
    ["/search", "?q=text"],
    ["/impact", "?provisions=9.1"],
  ]);
  for (const operation of operations) {
    const { method, path, security, requestBody } = operation;
    const report = (fault: string) => faults.push(`${method} ${path}: ${fault}`);
    const statuses = [];
    for (const caller of ["public", "bureau", "focal-point", "admin"] as const) {
      const response = await send(
        method,
        path + (queries.get(path) ?? ""),
        caller,
        requestBody && "{}",
      );
      statuses.push(response.status);
      (await departures(response, operation)).forEach(report);
    }
    if ((statuses[0] === 401) !== (security.length === 1)) report(`${statuses[0]} with no token`);
    if (statuses.some((status) => status >= 500)) report("a fault");
  }
  expect(faults).toEqual([]);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
});

test("a body that the document allows is taken, and answered as it says", async () => {
  const calls = [
    ["/users", "admin", { email: "new@d.test", role: "administration", administration: "D" }],
    ["/drafts", "bureau", { rule: "9.1" }],
    [
      "/circulars/{id}/submissions",
      "other",
      { language: "en", comments: [{ rule: "9.2", position: "support", text: "Yes." }] },
    ],
  ] as const;
  for (const [path, caller, body] of calls) {
    const operation = operations.find((each) => each.method === "POST" && each.path === path)!;
    z.fromJSONSchema(operation.requestBody!.content["application/json"].schema!).parse(body);
    const response = await send("POST", path, caller, JSON.stringify(body));
    expect([path, response.status, await departures(response, operation)]).toEqual([path, 201, []]);
  }
});

test("a submission is co-signed, withdrawn and returned through the API", async () => {
  const list = "/circulars/{id}/submissions";
  const body = { language: "en", comments: [{ rule: "9.2", position: "oppose", text: "No." }] };
  const { receipt } = await (await send("POST", list, "focal-point", JSON.stringify(body))).json();
  const after = async (method: string, act: string, caller: Caller, sent?: string) => {
    expect((await send(method, `${list}/${receipt}/${act}`, caller, sent)).status).toBe(204);
    const { standing, cosigners, comments } = await (
      await send("GET", `${list}/${receipt}`)
    ).json();
    return [standing, cosigners.length, comments.length];
  };
  expect(await after("PUT", "cosignature", "other")).toEqual(["current", 1, 1]);
  expect(await after("DELETE", "cosignature", "other")).toEqual(["current", 0, 1]);
  expect(await after("POST", "withdrawal", "focal-point")).toEqual(["withdrawn", 0, 1]);
  const reason = JSON.stringify({ reason: "Restricted." });
  expect(await after("POST", "return", "bureau", reason)).toEqual(["returned", 0, 0]);
  await send("POST", "/rules/{id}/comments/1/return", "bureau", reason);
  expect((await (await send("GET", "/rules/{id}/comments")).json()).items).toMatchObject([
    { number: 1, returned: true, text: "" },
  ]);
});

test("every list but the book's contents is paged, and `next` walks the whole of it", async () => {
  const lists = operations.filter(
    ({ responses }) => responses[200]?.content?.["application/json"]?.schema?.properties?.items,
  );
  expect(
    lists
      .filter(({ parameters }) => !parameters.some(({ name }) => name === "offset"))
      .map(({ path }) => path),
  ).toEqual(["/rulebook/contents"]);
  const whole = await (await send("GET", "/users", "admin")).json();
  const walked = [];
  for (let next = "/api/v1/users?limit=3"; next;) {
    const page = await (await send("GET", next.replace("/api/v1", ""), "admin")).json();
    expect(page.items.length).toBeLessThanOrEqual(3);
    walked.push(...page.items);
    next = page.next;
  }
  expect([walked, walked.length]).toEqual([whole.items, whole.total]);
});

test.each([
  [400, "POST", "/users", "{"],
  [403, "GET", "/drafts", undefined],
  [400, "GET", "/rules/%zz", undefined],
  [404, "GET", "/nothing", undefined],
  [404, "GET", "/../v2/rules", undefined],
  [404, "GET", "/rules/%00", undefined],
  [405, "PATCH", "/users", "{}"],
  [409, "POST", "/administrations", '{"symbol":"F","name":"France"}'],
  [422, "POST", "/users", "null"],
  [422, "GET", "/rules?limit=501", undefined],
  [422, "GET", "/users?q=%00", undefined],
])("%i to %s %s is an RFC 9457 problem", async (status, method, path, body) => {
  const response = await send(method, path, "admin", body);
  expect([response.status, await departures(response)]).toEqual([status, []]);
});

test("a problem lists every fault, and is itself the first", async () => {
  const body = JSON.stringify({ symbol: "F", name: "" });
  const { errors, ...first } = await (await send("POST", "/administrations", "admin", body)).json();
  expect(errors).toMatchObject([
    { field: "name", code: "refusals.input.missing", detail: expect.stringMatching(/^name: /) },
    { field: "symbol", code: "accounts.administrationExists" },
  ]);
  expect(first).toMatchObject({ status: 422, ...errors[0] });
});

test("a wrong token is refused even where none is needed, in the caller's language", async () => {
  const response = await send("GET", "/rules", "public", undefined, {
    Authorization: "Bearer rop_wrong",
    "Accept-Language": "fr",
  });
  expect([response.status, response.headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
  expect(await response.json()).toMatchObject({
    code: "accounts.badApiToken",
    detail: expect.stringContaining("jeton"),
  });
});

test("a session's cookie opens nothing in the API", async () => {
  const { cookie } = world.keys.get("admin")!;
  expect((await send("GET", "/users", "public", undefined, { cookie })).status).toBe(401);
});

test("25 MB is read, and a byte more is refused with the limit", async () => {
  const upload = (size: number) =>
    send("POST", "/administrations/import", "admin", "x".repeat(size));
  expect(await (await upload(25 * 2 ** 20)).json()).toMatchObject({ code: "accounts.csvHeader" });
  expect(await (await upload(25 * 2 ** 20 + 1)).json()).toMatchObject({
    status: 413,
    detail: expect.stringContaining("25"),
  });
});
