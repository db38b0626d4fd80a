import type { IncomingMessage } from "node:http";
import { admission, type Rank, rankOf } from "@/lib/cli/serve/front/admission";

const cookie = "next-auth.session-token=secret";

test.each([
  ["POST", "/circulars/CCRR-1/submission", { cookie }, "submission"],
  ["POST", "/circulars/CCRR-1", { cookie }, "submission"],
  ["POST", "/circulars/CCRR-1/submission/exchange", { cookie }, "submission"],
  ["POST", "/api/v1/circulars/CCRR-1/submissions", { authorization: "Bearer x" }, "submission"],
  [
    "PUT",
    "/api/v1/circulars/CCRR-1/submissions/R/cosignature",
    { authorization: "x" },
    "submission",
  ],
  ["PUT", "/circulars/CCRR-1/submission/letter", { cookie }, "signed-in"],
  ["POST", "/circulars/import", { cookie }, "signed-in"],
  ["GET", "/circulars/CCRR-1/submission", { cookie }, "signed-in"],
  ["POST", "/circulars/CCRR-1/submission", { cookie: "rop-locale=fr" }, "public"],
])("%s %s with %j ranks as %s", (method, path, headers, rank) => {
  expect(rankOf({ method, headers } as IncomingMessage, path)).toBe(rank);
});

describe("a crowd", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  async function crowd(ranks: Rank[]) {
    const turnOf = admission();
    const begun: { rank: Rank; end: () => void }[] = [];
    for (const rank of ranks) void turnOf(rank).then((end) => begun.push({ rank, end }));
    await jest.advanceTimersByTimeAsync(0);
    return begun;
  }

  const readers = (count: number) => Array<Rank>(count).fill("public");

  test("keeps no submission waiting, and the signed-in go next", async () => {
    const begun = await crowd([...readers(20), "signed-in", "submission"]);
    expect(begun.map(({ rank }) => rank)).toEqual([...readers(6), "submission"]);
    begun[0].end();
    await jest.advanceTimersByTimeAsync(0);
    expect(begun.slice(7).map(({ rank }) => rank)).toEqual(["signed-in"]);
  });

  test("gets two places in a rush", async () => {
    const begun = await crowd([...Array<Rank>(4).fill("submission"), ...readers(6)]);
    expect(begun.filter(({ rank }) => rank === "public")).toHaveLength(2);
  });

  test("of submissions is taken in order, a few at a time, and one that hangs holds up none for long", async () => {
    const begun = await crowd(Array<Rank>(13).fill("submission"));
    expect(begun).toHaveLength(6);
    begun[0].end();
    await jest.advanceTimersByTimeAsync(0);
    expect(begun).toHaveLength(7);
    await jest.advanceTimersByTimeAsync(1000);
    expect(begun).toHaveLength(13);
  });

  test("is not held up by readers whose answers are slow to come", async () => {
    const begun = await crowd(readers(12));
    await jest.advanceTimersByTimeAsync(400);
    expect(begun).toHaveLength(12);
  });
});
