import { Refusal } from "@/lib/messages/refusal";
import { checkFileSize } from "@/lib/procedure/limits";

/** Stops reading as soon as the body is over the limit. */
export async function bytesOf(request: Request): Promise<Uint8Array> {
  checkFileSize(Number(request.headers.get("content-length")));
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    size += read.value.length;
    checkFileSize(size);
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}

export async function jsonOf(request: Request): Promise<unknown> {
  const bytes = await bytesOf(request);
  try {
    return bytes.length === 0
      ? {}
      : JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw new Refusal("invalid", "refusals.notJson");
  }
}
