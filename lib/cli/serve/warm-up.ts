import { anyone } from "../../procedure/roles";
import { listCirculars } from "../../services/circulars/list";
import type { Database } from "../../store/database";
import { stampHeader, writeStamp } from "./front/stamp";
import type { PageSettings } from "./pages";

const longestMilliseconds = 6000;

/**
 * Loads the code. While comments are open, it also draws what most will ask for, so that the first
 * submissions do not wait behind that. It fails when its time is up.
 */
export async function warmUp({ innerUrl, key }: PageSettings, database: Database): Promise<void> {
  const options = {
    headers: { [stampHeader]: writeStamp(key) },
    signal: AbortSignal.timeout(longestMilliseconds),
  };
  async function draw(path: string): Promise<boolean> {
    const answer = await fetch(innerUrl + path, options);
    await answer.arrayBuffer();
    return answer.ok;
  }

  await draw("/");
  const circulars = await listCirculars({ database, actor: anyone });
  const open = circulars.filter(({ stage }) => stage === "open");
  for (const { id } of open) await draw(`/circulars/${id}`);
  const latest = await database.boardDocument.findFirst({
    select: { meetingNumber: true, revision: true },
    orderBy: { issuedAt: "desc" },
  });
  if (open.length === 0 || !latest) return;
  const path = `/meetings/${latest.meetingNumber}/documents/${latest.revision}`;
  for (let part = 0; await draw(part > 0 ? `${path}?part=${part}` : path);) part += 1;
}
