import { clusterIn } from "@/lib/store/embedded/cluster";
import { findPostmaster } from "@/lib/store/embedded/postmaster";
import { openStore } from "@/lib/store/open";
import { useBrowser } from "../support/browser";
import { eventually } from "../support/eventually";
import { temporaryFolder } from "../support/folder";
import { startServer, useServer } from "../support/server";

describe("a new store's server", () => {
  const data = temporaryFolder();
  const server = useServer({ data });
  const browser = useBrowser(server);
  const health = async () => (await fetch(`${server.url}/api/health`)).status;

  test("prints a link to the page that creates the first admin", async () => {
    const page = await browser.newPage();
    await page.goto(server.setupUrl!);
    expect(await page.locator("input[type=password]").count()).toBeGreaterThan(0);
  });

  test("keeps its database when a command comes and goes", async () => {
    const before = findPostmaster(clusterIn(data));
    await (await openStore({ data })).close();
    expect(findPostmaster(clusterIn(data))).toEqual(before);
    expect(await health()).toBe(200);
  });

  test("answers again after its database is killed", async () => {
    const { pid } = findPostmaster(clusterIn(data))!;
    process.kill(pid, "SIGKILL");
    await eventually(async () => {
      expect(findPostmaster(clusterIn(data))?.pid ?? pid).not.toBe(pid);
      expect(await health()).toBe(200);
    });
  });
});

test.each(["SIGINT", "SIGTERM"] as const)("%s stops the database too", async (signal) => {
  const data = temporaryFolder();
  const server = await startServer({ data });
  expect(await server.stop(signal)).toMatchObject({ status: 0 });
  expect(findPostmaster(clusterIn(data))).toBeUndefined();
});

test("a server started after one was killed adopts its database", async () => {
  const data = temporaryFolder();
  await (await startServer({ data })).stop("SIGKILL");
  const orphan = findPostmaster(clusterIn(data));
  const server = await startServer({ data });
  const adopted = findPostmaster(clusterIn(data));
  await server.stop();
  expect(adopted).toEqual(orphan);
  expect(findPostmaster(clusterIn(data))).toBeUndefined();
});
