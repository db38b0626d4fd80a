import type { ExportedFile } from "@/lib/services/exports/file";
import { type OpenedFile, partBytes } from "@/lib/services/submissions/attachment";

/** Whatever the file is, a browser saves it and never shows it. */
export function attachment({ name, mediaType, bytes }: ExportedFile): Response {
  // A Response would copy the whole of a file, for each of those who share it.
  const readFrom = async (start: number): Promise<Uint8Array> =>
    bytes.subarray(start, start + partBytes);
  return attachmentInParts({ name, size: bytes.length, readFrom }, mediaType);
}

/** Reads each part only when the one before has gone. */
export function attachmentInParts(
  { name, size, readFrom }: OpenedFile,
  mediaType = "application/octet-stream",
): Response {
  let sent = 0;
  const body = new ReadableStream<Uint8Array>({
    async pull(stream) {
      if (sent >= size) return stream.close();
      const part = await readFrom(sent);
      sent += part.length;
      stream.enqueue(part);
    },
  });
  const plain = name.replace(/[^\w.-]+/g, "_");
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  const original = plain === name ? "" : `; filename*=UTF-8''${encoded}`;
  return new Response(body, {
    headers: {
      "Content-Type": mediaType,
      "Content-Disposition": `attachment; filename="${plain}"${original}`,
      "Content-Length": String(size),
      // What a file holds depends on who asks for it, and a submission may yet be returned.
      "Cache-Control": "private, no-store",
      "X-Content-Type-Options": "nosniff",
    },
  });
}
