import { checkExposure, localUrl, namesLoopback } from "@/lib/cli/serve/address";

const publicUrl = "https://rop.example.org";

test.each(["127.0.0.1", "127.0.0.2", "localhost", "::1"])("%s needs no public URL", (host) => {
  expect(checkExposure(host, true)).toBeUndefined();
  expect(namesLoopback(new URL(localUrl(host, 3000)).host)).toBe(true);
});

test.each(["0.0.0.0", "::", "", "127.0.0.1.example.org"])("%j is beyond loopback", (host) => {
  expect(() => checkExposure(host, false)).toThrow("set ROP_PUBLIC_URL");
  expect(() => checkExposure(host, true, publicUrl)).toThrow("loopback only");
  expect(checkExposure(host, false, `${publicUrl}/`)).toBe(publicUrl);
  expect(namesLoopback(`${host}:3000`)).toBe(false);
});

test.each(["rop.example.org", "ftp://rop.example.org", `${publicUrl}/rop`, `${publicUrl}?a`])(
  "%s is refused as the public URL",
  (url) => expect(() => checkExposure("127.0.0.1", false, url)).toThrow("with no path"),
);
