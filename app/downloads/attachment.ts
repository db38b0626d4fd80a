import type { ExportedFile } from "@/lib/services/exports/file";

export function attachment({ name, mediaType, bytes }: ExportedFile): Response {
  return new Response(new Uint8Array(bytes), {
    headers: {
      "Content-Type": mediaType,
      "Content-Disposition": `attachment; filename="${name}"`,
      "Content-Length": String(bytes.length),
      // What a file holds depends on who asks for it.
      "Cache-Control": "private, no-store",
      "X-Content-Type-Options": "nosniff",
    },
  });
}
