import type { ExportedFile } from "@/lib/services/exports/file";

const chunkBytes = 256 * 1024;

/** A Response would copy the whole of a file, for each of those who share it. */
function inChunks(bytes: Uint8Array): ReadableStream<Uint8Array> {
  let sent = 0;
  return new ReadableStream({
    pull(stream) {
      if (sent >= bytes.length) stream.close();
      else stream.enqueue(bytes.subarray(sent, (sent += chunkBytes)));
    },
  });
}

/** Whatever the file is, a browser saves it and never shows it. */
export function attachment({ name, mediaType, bytes }: ExportedFile): Response {
  const plain = name.replace(/[^\w.-]+/g, "_");
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  const original = plain === name ? "" : `; filename*=UTF-8''${encoded}`;
  return new Response(inChunks(bytes), {
    headers: {
      "Content-Type": mediaType,
      "Content-Disposition": `attachment; filename="${plain}"${original}`,
      "Content-Length": String(bytes.length),
      // What a file holds depends on who asks for it, and a submission may yet be returned.
      "Cache-Control": "private, no-store",
      "X-Content-Type-Options": "nosniff",
    },
  });
}
