/** @type {import("next").NextConfig} */
module.exports = {
  distDir: process.env.ROP_BUILD_DIR || ".next",
  poweredByHeader: false,
  // `npm run typecheck` does this, so that a first start does not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["pg", "@prisma/client", "@prisma/adapter-pg", "temml"],
  experimental: {
    // Lets a page answer 401 and 403.
    authInterrupts: true,
    // Above the 25 MB limit on uploads, so that the refusal is ours and names the limit.
    serverActions: { bodySizeLimit: "32mb" },
  },
};
