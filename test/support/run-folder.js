// Jest's global set-up. It makes the run's temporary folder. PostgreSQL starts on first use.
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { buildCommand } = require("../../bin/checkout/bundle");
const { findPostmaster } = require("../../lib/store/embedded/postmaster");

function stopServersUnder(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory() && !fs.existsSync(path.join(folder, "PG_VERSION"))) {
      stopServersUnder(path.join(folder, entry.name));
    } else if (entry.name === "postmaster.pid") {
      const running = findPostmaster(folder);
      if (running) process.kill(running.pid, "SIGQUIT");
    }
  }
}

module.exports = async () => {
  // Workers run from the bundle.
  await buildCommand();
  // A developer's own store must never be the one that is tested.
  for (const name of ["DATABASE_URL", "ROP_DATA", "ROP_PUBLIC_URL"]) delete process.env[name];
  const folder = fs.mkdtempSync(path.join(tmpdir(), "rop-test-"));
  process.env.ROP_TEST_FOLDER = folder;
  // On exit, not in a global teardown, so that an interrupted run leaves no server behind either.
  process.once("exit", () => {
    stopServersUnder(folder);
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  });
  process.once("SIGINT", () => process.exit(130));
  process.once("SIGTERM", () => process.exit(143));
};
