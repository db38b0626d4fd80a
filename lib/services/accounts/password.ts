import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

/** 32 MB of memory, three times over: one of OWASP's settings. Each hash records its own. */
const cost = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: Buffer, settings: typeof cost): Promise<Buffer> {
  const maxmem = 256 * settings.N * settings.r;
  return new Promise((resolve, reject) => {
    scrypt(password.normalize("NFKC"), salt, 32, { ...settings, maxmem }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, cost);
  return ["scrypt", cost.N, cost.r, cost.p, salt.toString("hex"), key.toString("hex")].join("$");
}

/** Takes as long with no hash as with one, so that timing does not tell which accounts exist. */
export async function verifyPassword(password: string, hash?: string | null): Promise<boolean> {
  if (!hash) {
    await hashPassword(password);
    return false;
  }
  const [, N, r, p, salt, key] = hash.split("$");
  const settings = { N: Number(N), r: Number(r), p: Number(p) };
  const derived = await derive(password, Buffer.from(salt, "hex"), settings);
  return timingSafeEqual(derived, Buffer.from(key, "hex"));
}
