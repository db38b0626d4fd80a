const { fingerprint, install, runTool, whenStale } = require("./steps");

/** Installs what is missing, and generates the Prisma client if the schema has changed. */
function generateClient() {
  install();
  const sources = () =>
    fingerprint([
      "prisma/schema.prisma",
      "prisma/schema",
      "node_modules/@prisma/client/package.json",
    ]);
  return whenStale({ name: "client", stamp: "lib/store/generated/.stamp", sources }, () =>
    runTool("prisma/build/index.js", ["generate"], {
      quiet: true,
      // Generating never runs the schema engine. Naming any file stops Prisma from downloading it.
      environment: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
    }),
  );
}

module.exports = { generateClient };
