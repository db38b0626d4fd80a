const fs = require("node:fs");
const path = require("node:path");
const { generateClient } = require("./client");
const { root, StepFailure, fingerprint, whenStale } = require("./steps");

// Bundled CommonJS packages, and our own sources under Jest, expect `require` and `__dirname`.
const banner = `import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);`;

/** Bundles TypeScript for Node. Packages that Next must load from disk stay outside here too. */
async function bundle(options) {
  const { serverExternalPackages } = require("../../next.config");
  try {
    return await require("esbuild").build({
      absWorkingDir: root,
      bundle: true,
      platform: "node",
      format: "esm",
      target: "node20.19",
      external: ["next", ...serverExternalPackages],
      banner: { js: banner },
      define: { __dirname: "import.meta.dirname" },
      outExtension: { ".js": ".mjs" },
      logLevel: "error",
      ...options,
    });
  } catch (error) {
    throw error.errors ? new StepFailure("The sources could not be bundled.") : error;
  }
}

const dist = path.join(root, "dist");
const day = 24 * 60 * 60 * 1000;

/** Each `import()` becomes a chunk, so that a command loads only its own code. */
async function writeCommand() {
  const { outputFiles } = await bundle({
    entryPoints: {
      rop: "lib/cli/program.ts",
      worker: "lib/cli/worker.ts",
      front: "lib/cli/serve/front/thread.ts",
    },
    outdir: dist,
    splitting: true,
    write: false,
  });
  fs.mkdirSync(dist, { recursive: true });
  // Chunks are named by their content and the entry is replaced last, so no run sees half a build.
  const isEntry = (file) => Number(/^(?:rop|worker|front)\.mjs$/.test(path.basename(file.path)));
  for (const file of outputFiles.toSorted((one, other) => isEntry(one) - isEntry(other))) {
    fs.writeFileSync(`${file.path}.new`, file.contents);
    fs.renameSync(`${file.path}.new`, file.path);
  }
  // A command that is still running may yet load a chunk of an earlier build.
  for (const file of fs.readdirSync(dist).map((name) => path.join(dist, name))) {
    if (Date.now() - fs.statSync(file).mtimeMs > day) fs.rmSync(file, { recursive: true });
  }
}

async function buildCommand() {
  await generateClient();
  const sources = () => fingerprint(["lib", "bin", "next.config.js", "package-lock.json"]);
  await whenStale({ name: "command", stamp: "dist/.stamp", sources }, writeCommand);
}

module.exports = { bundle, buildCommand };
