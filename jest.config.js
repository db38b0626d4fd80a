const nextJest = require("next/jest");

/** bin/test.js names the suite. Plain `jest PATH` runs a test of any suite. */
const suites = {
  main: { testPathIgnorePatterns: ["<rootDir>/test/(browser|corpus)/"] },
  quick: {
    maxWorkers: "100%",
    testPathIgnorePatterns: ["<rootDir>/test/(browser|corpus|cli|jobs|records|services|store)/"],
  },
  browser: { roots: ["<rootDir>/test/browser"], maxWorkers: 1 },
  corpus: { roots: ["<rootDir>/test/corpus"] },
};

module.exports = async () => ({
  ...(await nextJest({ dir: __dirname })({
    testEnvironment: "node",
    roots: ["<rootDir>/test"],
    moduleNameMapper: { "^@/(.*)$": "<rootDir>/$1" },
    globalSetup: "<rootDir>/test/support/run-folder.js",
    // Only to end a test that hangs: no test is about speed.
    testTimeout: 120_000,
    ...suites[process.env.ROP_SUITE],
  })()),
  // remark and many others are ES modules only, so packages are transformed, but for these large ones.
  transformIgnorePatterns: [
    "/node_modules/(@prisma/(client|adapter-pg)|playwright-core|@?axe-core|next)/",
  ],
});
