// Usage: node bin/test.js main|browser|corpus [JEST ARGUMENTS]. Prepares the checkout, then tests.
const fs = require("node:fs");
const path = require("node:path");
const { buildApp } = require("./checkout/app");
const { generateClient } = require("./checkout/client");
const { root, fail } = require("./checkout/steps");

async function test(suite, parameters) {
  const corpus = process.env.ROP_CORPUS || path.join(root, "..", "shared", "corpus");
  if (suite === "corpus" && !fs.existsSync(corpus)) {
    console.log(`Skipped the corpus tests: there is no corpus at ${corpus}. Set ROP_CORPUS.`);
    return;
  }
  await (suite === "browser" ? buildApp() : generateClient());
  process.env.ROP_SUITE = suite;
  process.env.NODE_ENV = "test";
  await require("jest").run(parameters);
}

test(process.argv[2], process.argv.slice(3)).catch(fail);
