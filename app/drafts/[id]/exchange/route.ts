import { jsonOf } from "@/app/api/v1/body";
import { attempt } from "@/app/server/act";
import { demand } from "@/lib/procedure/roles";
import { exchangeSave } from "@/lib/services/drafts/exchange";

/**
 * The desk saves here and not by a server action, which cannot be given up when it hangs, and which
 * an upgrade of the server renames under an open page.
 */
export async function POST(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  // No page of another origin can send this type without asking first.
  if (request.headers.get("content-type") !== "application/json")
    return new Response(null, { status: 415 });
  const result = await attempt(async (context) => {
    demand(context.actor, "draft");
    return exchangeSave(context, (await params).id, await jsonOf(request));
  });
  return Response.json(result);
}
