// Usage: node bin/run-typescript.js FILE.ts [ARGUMENTS]. Runs a benchmark or a script.
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { bundle } = require("./checkout/bundle");
const { generateClient } = require("./checkout/client");
const { root, fail } = require("./checkout/steps");

/** Gives each source its own `__dirname`, as it has under Jest, in place of the bundle's. */
const ownFolders = {
  name: "own-folders",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
      const source = fs.readFileSync(file, "utf8");
      if (!source.includes("__dirname")) return undefined;
      const folder = JSON.stringify(path.dirname(file));
      return { contents: `const __dirname = ${folder};${source}`, loader: "ts" };
    });
  },
};

async function run(file) {
  await generateClient();
  // Inside the checkout, so that the packages left out of the bundle are found.
  const outfile = path.join(root, "node_modules", ".cache", "rop", `script-${process.pid}.mjs`);
  await bundle({
    entryPoints: [file],
    outfile,
    tsconfig: path.join(root, "tsconfig.json"),
    nodePaths: [path.join(root, "node_modules")],
    sourcemap: "inline",
    sourcesContent: false,
    plugins: [ownFolders],
  });
  process.once("exit", () => fs.rmSync(outfile, { force: true }));
  process.setSourceMapsEnabled(true);
  process.argv.splice(1, 2, file);
  await import(pathToFileURL(outfile).href);
}

if (process.argv[2]) run(path.resolve(process.argv[2])).catch(fail);
else {
  console.error("Usage: node bin/run-typescript.js FILE.ts [ARGUMENTS]");
  process.exitCode = 2;
}
