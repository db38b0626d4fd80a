const nextJest = require("next/jest");

module.exports = async () => ({
  ...(await nextJest({ dir: __dirname })({
    testEnvironment: "node",
    roots: ["<rootDir>/test"],
    moduleNameMapper: { "^@/(.*)$": "<rootDir>/$1" },
  })()),
  // remark and its plugins are ES modules only.
  transformIgnorePatterns: [],
});
