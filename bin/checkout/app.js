const path = require("node:path");
const { generateClient } = require("./client");
const { fingerprint, runTool, whenStale } = require("./steps");

const inputs = ["app", "lib", "public", "proxy.ts", "next.config.js", "package-lock.json"];

/**
 * Next names each server action after this key, which is otherwise new in each build. It is no secret:
 * it would encrypt only what an action declared inside a component captures, and ESLint allows none.
 */
const actionKey = Buffer.alloc(32, "rop").toString("base64");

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
      environment: {
        NODE_ENV: "production",
        NEXT_TELEMETRY_DISABLED: "1",
        NEXT_SERVER_ACTIONS_ENCRYPTION_KEY:
          process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY || actionKey,
        ROP_BUILD_ID: fingerprint(inputs, { byContent: true }).slice(0, 20),
      },
    });
  });
}

module.exports = { buildApp };
