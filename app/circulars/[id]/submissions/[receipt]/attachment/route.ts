import { notFound } from "next/navigation";
import { currentContext } from "@/app/server/context";
import { Refusal } from "@/lib/messages/refusal";
import { readAttachment } from "@/lib/services/submissions/attachment";

interface Route {
  readonly params: Promise<{ id: string; receipt: string }>;
}

/** Whatever the file is, a browser saves it and never shows it. */
export async function GET(_request: Request, { params }: Route): Promise<Response> {
  const { id, receipt } = await params;
  const { name, bytes } = await readAttachment(await currentContext(), id, receipt).catch(
    (error) => {
      if (error instanceof Refusal) notFound();
      throw error;
    },
  );
  const plain = name.replace(/[^\w.-]+/g, "_");
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  return new Response(new Uint8Array(bytes), {
    headers: {
      "Content-Type": "application/octet-stream",
      "Content-Disposition": `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`,
      "Content-Length": String(bytes.length),
      // The submission may yet be returned.
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
    },
  });
}
