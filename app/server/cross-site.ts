/** A browser always sends one of these headers with a change. Other clients carry no one's cookies. */
export function isCrossSite({ headers }: Request): boolean {
  const [site, origin] = [headers.get("sec-fetch-site"), headers.get("origin")];
  if (site) return site !== "same-origin" && site !== "none";
  if (!origin || origin === process.env.ROP_PUBLIC_URL) return false;
  return URL.parse(origin)?.host !== headers.get("host");
}
