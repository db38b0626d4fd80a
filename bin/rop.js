#!/usr/bin/env node
const fs = require("node:fs");
const path = require("node:path");

/** npm and npx run us under a shell, which may die of a SIGTERM without passing it on. */
function stopWithShell() {
  const { npm_command: command, npm_lifecycle_script: script = "" } = process.env;
  const isAwaited = command === "exec" || /\brop(\.js)? serve\b[^&]*$/.test(script);
  if (!isAwaited || process.argv[2] !== "serve") return;
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, 200).unref();
}

async function main() {
  stopWithShell();
  // An installed package comes built. A checkout builds what is missing or stale.
  if (fs.existsSync(path.join(__dirname, "checkout"))) {
    await require("./checkout/bundle").buildCommand().catch(require("./checkout/steps").fail);
  }
  const { run } = await import("../dist/rop.mjs");
  await run(process.argv.slice(2));
}

main();
