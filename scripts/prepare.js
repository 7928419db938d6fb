// npm runs this before it packs the checkout or installs from a git URL, which need the build, and
// also after installing the checkout's own packages, which does not.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import path from "node:path";

const { env } = process;
const isHere = (folder = "") => existsSync(folder) && realpathSync(folder) === realpathSync(".");

/**
 * For `npm install --global GIT_URL`, npm runs an install in its temporary clone, which inherits
 * --global and so leaves a link to the clone where the package is about to be unpacked. The package
 * would be deleted with the clone.
 */
function unlinkTemporaryClone() {
  if (!env._PACOTE_NO_PREPARE_ || !env.npm_config_global_prefix) return;
  const library = process.platform === "win32" ? "" : "lib";
  const target = path.join(env.npm_config_global_prefix, library, "node_modules/nlscope");
  if (!isHere(target) || !lstatSync(target).isSymbolicLink()) return;
  unlinkSync(target);
  mkdirSync(target);
}

function build() {
  // Standard output is npm's, for `npm pack --json`.
  const { status } = spawnSync("node scripts/install.js && npm run build", {
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
    env: { ...env, npm_config_global: "false", npm_config_location: "project" },
  });
  process.exitCode = status ?? 1;
}

if (["ci", "install"].includes(env.npm_command) && isHere(env.npm_config_local_prefix))
  unlinkTemporaryClone();
else build();
