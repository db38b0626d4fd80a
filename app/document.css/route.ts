import { documentStyles } from "@/lib/formats/html/styles";

/** The layout links to it with a hash of its content, so it can be cached for good. */
export function GET(): Response {
  return new Response(documentStyles, {
    headers: {
      "Content-Type": "text/css; charset=utf-8",
      "Cache-Control": "public, max-age=31536000, immutable",
    },
  });
}
