import { isHeavy } from "@/lib/cli/serve/heavy-requests";
import { startDraft } from "@/lib/services/drafts/start";
import { circulated, submitted } from "../support/circulated";
import { useDatabase } from "../support/database";
import { actingAs } from "../support/people";

const store = useDatabase("all");
const paragraph = "The Bureau examines each notice. ".repeat(100);
const long = Array.from({ length: 20 }, (_, index) => `${index + 1} ${paragraph}`).join("\n\n");
const drafts: Record<string, string> = {};

/** CCRR/1 and its meeting are light. CCRR/2 has a long Rule, and CCRR/3 many comments on a short one. */
beforeAll(async () => {
  const { database } = store;
  for (const [index, before] of ["1 Short.", long, "1 Short."].entries()) {
    const [number, rule] = [index + 1, `9.${index + 1}`];
    const rules = [{ rule, before, after: `${before} More.` }];
    await circulated(database, rules, { number, meeting: number });
    drafts[rule] = await startDraft(await actingAs(database, "bureau"), { rule });
  }
  await submitted(database, "CCRR-1", "F", [{ rule: "9.1" }]);
  await submitted(database, "CCRR-3", "F", Array(600).fill({ rule: "9.3" }));
});

function heavy(route: string, headers = {}) {
  const [method, path] = route.split(" ");
  const url = path.replace(/\{(.+)\}/, (_, rule) => drafts[rule]);
  return isHeavy(store.database, { method, url, headers });
}

test.each([
  ["GET /rules/9.#?lang=fr", 2],
  ["GET /api/v1/rules/9%2E#/redline", 2],
  ["GET /rules/9.#/provisions/any", 3],
  ["POST /drafts/{9.#}/exchange", 2],
  ["GET /circulars/ccrr-#/board/9.1", 3],
  ["POST /api/v1/circulars/CCRR-#/decisions", 2],
  ["GET /circulars/CCRR-#/submissions/CCRR-#-F-1", 3],
  ["GET /api/v1/circulars/CCRR-#/submissions?limit=500", 3],
  ["GET /meetings/#", 3],
])("%s goes to a worker only when it is about much text", async (route, large) => {
  expect(await heavy(route.replaceAll("#", "1"))).toBe(false);
  expect(await heavy(route.replaceAll("#", String(large)))).toBe(true);
});

test("what is sent counts too, as does the whole book where all of it is read", async () => {
  expect(await heavy("PUT /api/v1/drafts/{9.1}", { "content-length": "100000" })).toBe(true);
  expect(await heavy("PUT /api/v1/drafts/{9.1}", { "transfer-encoding": "chunked" })).toBe(true);
  for (const route of ["GET /impact", "GET /search", "POST /drafts", "POST /api/v1/imports"])
    expect(await heavy(route)).toBe(true);
  for (const route of [
    "GET /errata/1",
    "GET /meetings/3/documents/0",
    "GET /circulars/CCRR-3/comments",
  ])
    expect(await heavy(route)).toBe(false);
});

test.each([
  "POST /api/v1/circulars/CCRR-2/submissions",
  "POST /circulars/CCRR-2",
  "POST /circulars/CCRR-2/submission",
  "PUT /circulars/CCRR-2/submission/letter",
  "POST /circulars/CCRR-2/submissions/CCRR-2-F-1",
  "GET /api/v1/rules/9.2/export",
  "GET /api/health",
])("%s never waits for a worker", async (route) => {
  expect(await heavy(route, { "content-length": "5000000" })).toBe(false);
});
