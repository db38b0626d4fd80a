import { Refusal } from "@/lib/messages/refusal";
import { checkFileSize } from "@/lib/procedure/limits";

/** The body as it arrives. It stops as soon as that is over the limit, and refuses one that breaks off. */
export async function* chunksOf(request: Request): AsyncGenerator<Uint8Array> {
  const announced = Number(request.headers.get("content-length"));
  checkFileSize(announced);
  const reader = request.body?.getReader();
  const brokeOff = (): never => {
    throw new Refusal("invalid", "letter.brokeOff");
  };
  let size = 0;
  for (;;) {
    const read = await reader?.read().catch(brokeOff);
    if (!read?.value) break;
    size += read.value.length;
    checkFileSize(size);
    yield read.value;
  }
  if (size < announced) brokeOff();
}

export async function bytesOf(request: Request): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of chunksOf(request)) chunks.push(chunk);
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
