// Installs the package as a user would, from a repository that holds this checkout's files.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, partsOf } from "./page.ts";
import { test as base } from "./servers.ts";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const CAPTURE = path.resolve("fixtures/route.pcap");

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });

const npm = (cwd, ...args) => run(cwd, "npm", ...args, "--prefer-offline", "--no-audit");

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(path.join(tmpdir(), "nlscope-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
  repository: async ({ folder }, use) => {
    const repository = path.join(folder, "repository");
    const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
    for (const file of files.split("\0").filter(existsSync))
      cpSync(file, path.join(repository, file));
    const git = (...args) => run(repository, "git", ...args);
    git("init");
    git("add", ".");
    const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
    git(...author, "commit", "--no-gpg-sign", "--no-verify", "--message", "Test");
    await use(repository);
  },
});

// Each installs the build tools and builds.
test.describe.configure({ mode: "default", timeout: 600_000 });

const SOURCES = {
  "a tarball"(repository) {
    npm(repository, "ci");
    expect(existsSync(path.join(repository, "dist")), "npm ci builds nothing").toBe(false);
    const [{ filename }] = JSON.parse(npm(repository, "pack", "--json"));
    return path.join(repository, filename);
  },
  "a git URL": (repository) => `git+${pathToFileURL(repository)}`,
};

for (const [name, sourceIn] of Object.entries(SOURCES))
  test(`installed from ${name}, it decodes and serves`, async ({
    folder,
    repository,
    serve,
    page,
  }) => {
    npm(folder, "install", "--global", "--prefix", folder, sourceIn(repository));
    rmSync(repository, { recursive: true });
    const command = path.join(folder, "bin/nlscope");
    const installed = path.join(folder, "lib/node_modules/nlscope");

    expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
    const notices = (file) => readFileSync(path.join(installed, "dist", file), "utf8");
    expect(notices("cli/licenses.txt")).toMatch(/## commander[^#]+Copyright/);
    expect(notices("site/licenses.txt")).toMatch(/## react-dom[^#]+Copyright/);
    expect(notices("site/licenses-worker.txt")).toMatch(/## fastest-levenshtein[^#]+Copyright/);

    expect(run(folder, command, "--version")).toBe(`${version}\n`);
    const commands = run(folder, command, "--help")
      .split("Commands:")[1]
      .match(/(?<=^ {2})\w+/gm);
    expect(commands).toContain("decode");
    for (const each of commands.filter((each) => each !== "help"))
      expect(run(folder, command, each, "--help")).toContain(`Usage: nlscope ${each} `);
    expect(run(folder, command, "decode", CAPTURE)).toContain("RTA_GATEWAY: 192.0.2.253");

    run(folder, command, "link", CAPTURE, "--html", "page.html");
    expect(run(folder, command, "decode", "page.html")).toContain("RTA_GATEWAY: 192.0.2.253");

    await page.goto((await serve([CAPTURE], { command: [command], cwd: folder })).href);
    const app = partsOf(page);
    await app.goTo(35);
    await expect(app.field("RTA_GATEWAY")).toContainText("192.0.2.253");
  });
