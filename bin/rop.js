#!/usr/bin/env node
const fs = require("node:fs");
const path = require("node:path");

async function main() {
  // An installed package comes built. A checkout builds what is missing or stale.
  if (fs.existsSync(path.join(__dirname, "checkout"))) {
    await require("./checkout/bundle").buildCommand().catch(require("./checkout/steps").fail);
  }
  const { run } = await import("../dist/rop.mjs");
  await run(process.argv.slice(2));
}

main();
