const everywhere = {
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  // The address of a one-time link must not travel to another site.
  "Referrer-Policy": "same-origin",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Permissions-Policy": "camera=(), microphone=(), geolocation=(), payment=(), usb=()",
};

/** Pages get their policy from proxy.ts, with a nonce. */
const api = {
  "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'",
  "Cache-Control": "no-store",
};

/** remark's build of this for browsers needs a `document`, which the desk's Web Worker lacks. */
const decoder = "decode-named-character-reference";

const listed = (headers) => Object.entries(headers).map(([key, value]) => ({ key, value }));

/** @type {import("next").NextConfig} */
module.exports = {
  distDir: process.env.ROP_BUILD_DIR || ".next",
  // Servers that were built apart from the same sources are then one build to a browser.
  generateBuildId: () => process.env.ROP_BUILD_ID || null,
  poweredByHeader: false,
  // The front does it, off the main thread.
  compress: false,
  // Turns off /_next/image, which fetches what its caller names.
  images: { unoptimized: true },
  headers: async () => [
    { source: "/:path*", headers: listed(everywhere) },
    { source: "/api/v1/:path*", headers: listed(api) },
  ],
  // The slash in a name, as people type it.
  redirects: async () => [
    {
      source: "/circulars/CCRR/:number(\\d+)",
      destination: "/circulars/CCRR-:number",
      permanent: true,
    },
  ],
  // An unknown address under /api gets the API's own answer to one, and not a page.
  rewrites: async () => ({ fallback: [{ source: "/api/:path*", destination: "/api/v1" }] }),
  // `npm run typecheck` does this, so that a first start does not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["pg", "@prisma/client", "@prisma/adapter-pg", "temml"],
  webpack(config) {
    config.resolve.alias[decoder] = require.resolve(decoder);
    return config;
  },
  turbopack: { resolveAlias: { [decoder]: `./node_modules/${decoder}/index.js` } },
  experimental: {
    // As it is by default, where `webpack` is not set.
    webpackBuildWorker: true,
    // Lets a page answer 401 and 403.
    authInterrupts: true,
    // Above the 25 MB limit on uploads, so that the refusal is ours and names the limit.
    serverActions: { bodySizeLimit: "32mb" },
    proxyClientMaxBodySize: "32mb",
  },
};
