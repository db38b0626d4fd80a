import { jsonOf } from "@/app/api/v1/body";
import { demand, type Permission } from "@/lib/procedure/roles";
import type { Context } from "@/lib/services/context";
import { attempt } from "./act";
import type { Wording } from "./locale";

/** The route that an autosaver sends to. The body is read only for one who has the permission. */
export function answerAutosave(
  permission: Permission,
  save: (context: Context, id: string, sent: unknown, wording: Wording) => Promise<unknown>,
): (request: Request, route: { params: Promise<{ id: string }> }) => Promise<Response> {
  return async (request, { params }) => {
    // No page of another origin can send this type without asking first.
    if (request.headers.get("content-type") !== "application/json")
      return new Response(null, { status: 415 });
    const result = await attempt(async (context, wording) => {
      demand(context.actor, permission);
      return save(context, (await params).id, await jsonOf(request), wording);
    });
    return Response.json(result);
  };
}
