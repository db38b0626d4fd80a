import type { Note } from "@/lib/messages/translator";

export const imageTypes = ["image/png", "image/jpeg", "image/gif", "image/webp"];

/** An image is held in the text, which may be 2 MB, and grows by a third on the way. */
const maxBytes = 1_000_000;

/** Only an image held in the text is shown: any other address would be fetched from elsewhere. */
export function isEmbedded(url: string): boolean {
  return imageTypes.some((type) => url.startsWith(`data:${type};base64,`));
}

/** The file as a data: URL, or why it cannot be one. */
export async function readImage(file: File): Promise<string | Note> {
  const values = { name: file.name };
  if (file.size > maxBytes) return { key: "editor.imageTooLarge", values };
  if (!imageTypes.includes(file.type)) return { key: "editor.imageUnreadable", values };
  try {
    (await createImageBitmap(file)).close();
    const bytes = new Uint8Array(await file.arrayBuffer());
    const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    return `data:${file.type};base64,${btoa(binary)}`;
  } catch {
    return { key: "editor.imageUnreadable", values };
  }
}
