// What every step of preparing a checkout shares. It needs no package, as none may be installed.
const { spawn, spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..", "..");

/** A step that failed and has already said why. */
class StepFailure extends Error {}

/**
 * Changes whenever a file under these paths is edited, added or removed. `byContent` is slower,
 * and agrees between machines that hold the same files at the same path.
 */
function fingerprint(names, { byContent = false } = {}) {
  const hash = createHash("sha256");
  const visit = (file) => {
    const status = fs.statSync(file, { throwIfNoEntry: false });
    if (status?.isDirectory()) {
      for (const name of fs.readdirSync(file).sort()) visit(path.join(file, name));
    } else if (status) {
      hash.update(`${file}\0${status.size}\0`);
      hash.update(byContent ? fs.readFileSync(file) : `${status.mtimeMs}\0`);
    }
  };
  for (const name of names) visit(path.join(root, name));
  return hash.digest("hex");
}

/** Runs `make` unless the stamp says that it ran on these sources. Of several callers, one runs it. */
async function whenStale({ name, stamp, sources }, make) {
  const file = path.join(root, stamp);
  const isFresh = () => fs.existsSync(file) && fs.readFileSync(file, "utf8") === sources();
  if (isFresh()) return;
  const locks = path.join(root, "node_modules", ".cache", "rop");
  fs.mkdirSync(locks, { recursive: true });
  const release = await require("proper-lockfile").lock(path.join(locks, name), {
    realpath: false,
    retries: { retries: 18_000, factor: 1, minTimeout: 100 },
  });
  try {
    if (isFresh()) return;
    const before = sources();
    fs.rmSync(file, { force: true });
    await make();
    fs.writeFileSync(file, before);
  } finally {
    await release();
  }
}

/** Runs a package's program. Its output goes to standard error, which leaves ours for results. */
function runTool(program, parameters, { environment, quiet = false }) {
  const child = spawn(process.execPath, [require.resolve(program), ...parameters], {
    cwd: root,
    env: { ...process.env, ...environment },
    stdio: ["ignore", quiet ? "ignore" : 2, 2],
  });
  const stop = () => child.kill();
  process.once("exit", stop);
  return new Promise((resolve, reject) => {
    child.once("error", reject).once("exit", (status) => {
      process.off("exit", stop);
      if (status === 0) resolve();
      else reject(new StepFailure(`${program} ${parameters.join(" ")} failed.`));
    });
  });
}

function installedVersion(name) {
  const manifest = path.join(root, "node_modules", name, "package.json");
  return fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, "utf8")).version : null;
}

/** Installs the packages unless each one named in package.json is there, at its locked version. */
function install() {
  const { dependencies, devDependencies } = require("../../package.json");
  const { packages } = require("../../package-lock.json");
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => installedVersion(name) === packages[`node_modules/${name}`]?.version)) {
    return;
  }
  console.error("Installing packages…");
  // `npm ci` would first empty node_modules, under any server that is running from it.
  const verb = installedVersion("next") ? "install --no-save" : "ci";
  const { status } = spawnSync(`npm ${verb} --include=dev --ignore-scripts --no-global`, {
    cwd: root,
    shell: true,
    env: { ...process.env, npm_config_dry_run: "false" },
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) throw new StepFailure("The packages could not be installed.");
}

function fail(error) {
  console.error(error instanceof StepFailure ? error.message : error);
  process.exit(1);
}

module.exports = { root, StepFailure, fingerprint, whenStale, runTool, install, fail };
