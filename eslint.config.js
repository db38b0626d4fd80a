const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");
const { importOrder } = require("./bin/checkout/import-order");

/** An import only ever points down this list, or within one of its rows. */
const layers = [
  ["test", "bench"],
  ["app"],
  ["lib/cli", "bin"],
  ["lib/services"],
  ["lib/store"],
  ["lib/import"],
  ["lib/formats"],
  ["lib/redline"],
  ["lib/text", "lib/procedure", "lib/methods"],
  ["lib/messages"],
];

module.exports = defineConfig(
  globalIgnores([".next*/", ".data/", "dist/", "lib/store/generated/", "next-env.d.ts"]),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { rop: { rules: { "import-order": importOrder(__dirname, layers) } } },
    rules: { "rop/import-order": "error", eqeqeq: ["error", "always", { null: "ignore" }] },
  },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["app/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
);
