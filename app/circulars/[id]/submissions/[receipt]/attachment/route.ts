import { notFound } from "next/navigation";
import { attachment } from "@/app/downloads/attachment";
import { currentContext } from "@/app/server/context";
import { Refusal } from "@/lib/messages/refusal";
import { readAttachment } from "@/lib/services/submissions/attachment";

interface Route {
  readonly params: Promise<{ id: string; receipt: string }>;
}

export async function GET(_request: Request, { params }: Route): Promise<Response> {
  const { id, receipt } = await params;
  const { name, bytes } = await readAttachment(await currentContext(), id, receipt).catch(
    (error) => {
      if (error instanceof Refusal) notFound();
      throw error;
    },
  );
  return attachment({ name, bytes, mediaType: "application/octet-stream" });
}
