const { builtinModules } = require("node:module");
const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");
const { importOrder } = require("./bin/checkout/import-order");

/** The folders of lib/services/, as the procedure runs. Each may import only those before it. */
const services = [
  // What every use case shares, and the people who take part.
  ...["context", "input", "page", "files", "search", "administrations", "accounts"],
  // From the Rule in force to the Board's decision.
  ...["rules", "forthcoming", "drafts", "circulars", "submissions", "board"],
  ...["corrigenda", "meetings", "errata"],
  // What looks back over all of it.
  ...["notices", "checks", "exports", "record", "sample", "store", "conversion"],
  // What runs any of the above in a worker.
  "background",
];

/** An import only ever points down this list, or within one of its rows. */
const layers = [
  ["test", "bench"],
  ["app"],
  ["lib/cli", "bin"],
  ...services.toReversed().map((name) => [`lib/services/${name}`]),
  ["lib/records"],
  ["lib/jobs"],
  ["lib/store"],
  ["lib/import"],
  ["lib/formats"],
  ["lib/drafting"],
  ["lib/redline"],
  ["lib/text", "lib/procedure", "lib/methods"],
  ["lib/messages"],
];

const notInBrowser = "This folder runs in the browser too, so it needs neither Node nor the store.";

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
  {
    files: ["lib/{drafting,redline,text,procedure,methods,messages}/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          paths: [...builtinModules, "pg"].map((name) => ({ name, message: notInBrowser })),
          patterns: [{ group: ["node:*", "@prisma/*", "next/*"], message: notInBrowser }],
        },
      ],
      "no-restricted-globals": [
        "error",
        ...["process", "Buffer", "require"].map((name) => ({ name, message: notInBrowser })),
      ],
    },
  },
  {
    files: ["app/**/*.{ts,tsx}"],
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "BlockStatement > ExpressionStatement[directive='use server']",
          message:
            "Declare actions in a file of their own. What this one captures would be encrypted with a key that is public.",
        },
      ],
    },
  },
);
