const path = require("node:path");
const { generateClient } = require("./client");
const { fingerprint, runTool, whenStale } = require("./steps");

const inputs = ["app", "lib", "public", "proxy.ts", "next.config.js", "package-lock.json"];

async function buildApp() {
  await generateClient();
  const { distDir } = require("../../next.config");
  const step = {
    name: `app-${encodeURIComponent(distDir)}`,
    stamp: path.join(distDir, ".stamp"),
    sources: () => fingerprint(inputs),
  };
  await whenStale(step, () => {
    console.error("Building the pages. This is done once, and again when the sources change…");
    // Turbopack's output depends on symbolic links, which `npm pack` drops.
    return runTool("next/dist/bin/next", ["build", "--webpack"], {
      environment: { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
    });
  });
}

module.exports = { buildApp };
