// Usage: node bin/test.js main|quick|browser|corpus [JEST ARGUMENTS]. Prepares the checkout, then tests.
const fs = require("node:fs");
const path = require("node:path");
const { buildApp } = require("./checkout/app");
const { generateClient } = require("./checkout/client");
const { root, StepFailure, fail } = require("./checkout/steps");

async function test(suite, parameters) {
  const corpus = process.env.ROP_CORPUS || path.join(root, "..", "shared", "corpus");
  if (suite === "corpus" && !fs.existsSync(corpus)) {
    const missing = `There is no corpus at ${corpus}. Set ROP_CORPUS.`;
    if (process.env.CI) throw new StepFailure(missing);
    return console.log(`Skipped the corpus tests. ${missing}`);
  }
  await (suite === "browser" ? buildApp() : generateClient());
  process.env.ROP_SUITE = suite;
  process.env.NODE_ENV = "test";
  await require("jest").run(parameters);
}

test(process.argv[2], process.argv.slice(3)).catch(fail);
