// Thirty administrations upload a 20 MB letter at once, submit it, and download it. Needs Linux, for /proc.
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { operator } from "@/lib/procedure/roles";
import { createApiToken } from "@/lib/services/accounts/api-tokens";
import { sha256 } from "@/lib/store/hash";
import { actingAs } from "@/test/support/people";
import { commentsOf, openCircular } from "./support/circular";
import { startApp, withTemporaryStore } from "./support/server";

const senders = 30;
const letter = randomBytes(20 * 2 ** 20);

function megabytes(pid: number): number {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  return Math.round(Number(/VmRSS:\s+(\d+)/.exec(status)?.[1]) / 1024);
}

/** Linux counts in hundredths of a second. */
function processorSeconds(pid: number): number {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8")
    .split(") ")[1]
    .split(" ")
    .slice(11);
  return (Number(user) + Number(system)) / 100;
}

/** Runs a step for every sender at once, and prints its time and the server's peak memory. */
async function measure<Result>(
  name: string,
  pid: number,
  step: (sender: number) => Promise<Result>,
): Promise<Result[]> {
  const [start, before, used] = [performance.now(), megabytes(pid), processorSeconds(pid)];
  let peak = before;
  const watch = setInterval(() => (peak = Math.max(peak, megabytes(pid))), 50);
  const results = await Promise.all(
    Array.from({ length: senders }, (_each, sender) => step(sender)),
  ).finally(() => clearInterval(watch));
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${name}: ${seconds} s for all. The server worked for ${(processorSeconds(pid) - used).toFixed(1)} s, and went from ${before} MB to at most ${peak} MB`,
  );
  return results;
}

async function answered(address: string, request?: RequestInit): Promise<Response> {
  const response = await fetch(address, request);
  if (!response.ok) throw new Error(`${address}: ${response.status} ${await response.text()}`);
  return response;
}

void withTemporaryStore(async ({ database, url }) => {
  const id = await openCircular(database);
  const headers: Record<string, string>[] = [];
  for (let sender = 0; sender < senders; sender++) {
    const { actor } = await actingAs(database, "focal-point", `X${sender}`);
    headers.push({
      Authorization: `Bearer ${await createApiToken({ database, actor: operator }, actor.name)}`,
    });
  }
  const app = await startApp(url);
  const api = `${app.url}/api/v1/circulars/${id}`;
  try {
    await answered(api);
    const letters = await measure("Upload", app.pid, async (sender) => {
      const request = { method: "PUT", headers: headers[sender], body: letter };
      return (await (await answered(`${api}/submission/letter?name=letter.pdf`, request)).json())
        .id;
    });
    const receipts = await measure("Submit", app.pid, async (sender) => {
      const body = JSON.stringify({
        language: "en",
        comments: commentsOf(sender, 20),
        letter: letters[sender],
      });
      const request = { method: "POST", headers: headers[sender], body };
      return (await (await answered(`${api}/submissions`, request)).json()).receipt;
    });
    await measure("Download", app.pid, async (sender) => {
      const file = await answered(
        `${app.url}/circulars/${id}/submissions/${receipts[sender]}/attachment`,
      );
      if (sha256(new Uint8Array(await file.arrayBuffer())) !== sha256(letter))
        throw new Error(`${receipts[sender]} has another letter`);
    });
  } finally {
    await app.stop();
  }
});
