/** Set by the front on each request that it hands on, in place of any that the caller sent. */
export const stampHeader = "rop-stamp";

/** The key is made at each start and never leaves the process, so no caller can supply a time. */
export function writeStamp(key: string, arrivedAt?: Date): string {
  return arrivedAt ? `${key} ${arrivedAt.getTime()}` : key;
}

/** Undefined unless the front wrote it. */
export function readStamp(
  key: string | undefined,
  stamp: unknown,
): { arrivedAt?: Date } | undefined {
  const [given, time] = typeof stamp === "string" ? stamp.split(" ") : [];
  if (!key || given !== key) return undefined;
  return time ? { arrivedAt: new Date(Number(time)) } : {};
}
