// npm runs this after installing a checkout's packages, and before packing it, from git too.
const fs = require("node:fs");
const path = require("node:path");
const { buildApp } = require("./checkout/app");
const { buildCommand } = require("./checkout/bundle");
const { generateClient } = require("./checkout/client");
const { root, fail } = require("./checkout/steps");

async function prepare() {
  const { npm_command: command, INIT_CWD: calledIn = root } = process.env;
  const isInside = !path.relative(root, calledIn).startsWith("..");
  // `npm ci` in a checkout stays quick: whatever needs the build makes it.
  if (isInside && command !== "pack" && command !== "publish") return generateClient();
  delete process.env.ROP_BUILD_DIR;
  // Chunks of earlier builds must not be packed.
  fs.rmSync(path.join(root, "dist"), { recursive: true, force: true });
  await buildCommand();
  await buildApp();
}

prepare().catch(fail);
