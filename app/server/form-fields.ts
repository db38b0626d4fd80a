import { Refusal } from "@/lib/messages/refusal";
import { checkFileSize } from "@/lib/procedure/limits";

/** The text fields of a form that were filled in. */
export function fieldsOf(form: FormData): Partial<Record<string, string>> {
  const filled = [...form].filter(
    (entry): entry is [string, string] =>
      typeof entry[1] === "string" && entry[1] !== "" && !entry[0].startsWith("$ACTION"),
  );
  return Object.fromEntries(filled);
}

export async function uploadOf(
  form: FormData,
  name: string,
): Promise<{ name: string; bytes: Uint8Array }> {
  const file = form.get(name);
  if (!(file instanceof File) || file.size === 0) {
    throw new Refusal("invalid", "refusals.fileMissing", undefined, name);
  }
  checkFileSize(file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
