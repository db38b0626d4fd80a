import { notFound } from "next/navigation";
import { attachmentInParts } from "@/app/downloads/attachment";
import { currentContext } from "@/app/server/context";
import { Refusal } from "@/lib/messages/refusal";
import { openAttachment } from "@/lib/services/submissions/attachment";

interface Route {
  readonly params: Promise<{ id: string; receipt: string }>;
}

export async function GET(_request: Request, { params }: Route): Promise<Response> {
  const { id, receipt } = await params;
  const file = await openAttachment(await currentContext(), id, receipt).catch((error) => {
    if (error instanceof Refusal) notFound();
    throw error;
  });
  return attachmentInParts(file);
}
