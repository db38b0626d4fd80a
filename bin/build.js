// Usage: node bin/build.js [client] [command] [app]. Builds what is named, if it is stale.
const { buildApp } = require("./checkout/app");
const { buildCommand } = require("./checkout/bundle");
const { generateClient } = require("./checkout/client");
const { fail } = require("./checkout/steps");

const targets = { client: generateClient, command: buildCommand, app: buildApp };

async function build(names) {
  for (const name of names) await targets[name]();
}

// Leaving by `exit` stops the tool that is running, and frees the lock.
process.on("SIGTERM", () => process.exit(143));
build(process.argv.slice(2)).catch(fail);
