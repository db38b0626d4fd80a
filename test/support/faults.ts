import { Refusal } from "@/lib/messages/refusal";

/** Each fault that a call is refused with, as its field and its key. */
export async function faultsOf(call: () => unknown): Promise<string[]> {
  try {
    await call();
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.all.map(({ field, key }) => (field ? `${field} ${key}` : key));
  }
}
