import { database } from "@/app/server/database";
import { now } from "@/lib/store/clock";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  try {
    return Response.json({ status: "ok", time: await now(database()) });
  } catch {
    return Response.json({ status: "database unavailable" }, { status: 503 });
  }
}
