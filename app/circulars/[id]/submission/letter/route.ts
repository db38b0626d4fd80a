import { notFound } from "next/navigation";
import { chunksOf } from "@/app/api/v1/body";
import { attachmentInParts } from "@/app/downloads/attachment";
import { attempt } from "@/app/server/act";
import { isCrossSite } from "@/app/server/cross-site";
import { openOurLetter } from "@/lib/services/submissions/letter";
import { uploadLetter } from "@/lib/services/submissions/upload-letter";

interface Route {
  readonly params: Promise<{ id: string }>;
}

export async function GET(_request: Request, { params }: Route): Promise<Response> {
  const { id } = await params;
  const { value: file } = await attempt((context) => openOurLetter(context, id));
  return attachmentInParts(file ?? notFound());
}

/** proxy.ts passes this route by, since it would hold the whole letter in memory. */
export async function PUT(request: Request, { params }: Route): Promise<Response> {
  if (isCrossSite(request)) return new Response(null, { status: 403 });
  const { id } = await params;
  const name = new URL(request.url).searchParams.get("name") ?? "";
  const upload = { name, chunks: chunksOf(request) };
  return Response.json(await attempt((context) => uploadLetter(context, id, upload)));
}
