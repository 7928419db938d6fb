// `--follow` and `nlscope run` in the terminal.
import { expect } from "@playwright/test";
import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  mkdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { whyNotRunnable } from "../src/testing/tools.ts";
import { NLSCOPE, test } from "./servers.ts";
import { addRoute, answer, packets, PCAP_HEADER, routes } from "./traffic.ts";

function scratch(name) {
  mkdirSync(test.info().outputDir, { recursive: true });
  return `${test.info().outputDir}/${name}`;
}

const nlscope = (args, options) =>
  spawnSync(NLSCOPE[0], [NLSCOPE[1], ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
const untilPrinted = ({ printed }, text) => expect.poll(() => printed.stdout).toContain(text);

test("list follows a growing file until it is interrupted", async ({ start }) => {
  const file = scratch("growing.pcap");
  writeFileSync(file, "");
  const command = start(["list", "--follow", file, "--filter", "role == request"]);
  appendFileSync(file, Buffer.concat([PCAP_HEADER, routes(1, 1)]));
  await untilPrinted(command, "10.0.1.0/24");
  // This one gets no answer, and is printed all the same.
  appendFileSync(file, packets(addRoute(2)));
  await untilPrinted(command, "10.0.2.0/24");
  command.child.kill("SIGINT");
  expect(await command.exit).toBe(0);
  expect(command.printed.stdout.match(/^ *\d+/gm).map(Number)).toEqual([1, 3]);
});

test("a followed file that is cut shorter ends with a warning", async ({ start }) => {
  const file = scratch("rotated.pcap");
  writeFileSync(file, Buffer.concat([PCAP_HEADER, packets(addRoute(1), answer(1))]));
  const command = start(["list", "--follow", file]);
  await untilPrinted(command, "OK for");
  truncateSync(file);
  expect(await command.exit).toBe(0);
  expect(command.printed.stderr).toContain("The file was cut shorter");
});

test("a wrong filter and a file that cannot be read are told before any message", async ({
  start,
}) => {
  expect(await start(["list", "--follow", "-", "--filter", "RTA_DSTT == 1"]).exit).toBe(2);
  const zip = start(["decode", "--follow", "-"]);
  zip.child.stdin.write(`PK\x03\x04${"\0".repeat(40)}`);
  expect(await zip.exit).toBe(1);
  expect(zip.printed.stderr).toContain("a zip archive");
});

test("a form that cannot be followed says so, and is read at its end", async ({ start }) => {
  const command = start(["list", "--follow", "-"]);
  command.child.stdin.write(readFileSync("public/samples/route.txt"));
  await expect.poll(() => command.printed.stderr).toContain("when the input ends");
  command.child.stdin.end();
  await untilPrinted(command, "RTM_NEWROUTE");
});

test("run without strace says how to install it, and runs nothing", () => {
  const { status, stdout, stderr } = nlscope(["run", "--", "/bin/echo", "ran"], {
    env: { PATH: scratch("") },
  });
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain("apt install strace");
});

test.describe("run", () => {
  const why = whyNotRunnable("strace", "-o", "/dev/null", "unshare", "-rn", "ip", "link");
  test.skip(why !== undefined, why);
  const inNamespace = (script) => ["--", "unshare", "-rn", "sh", "-c", script];

  test("lists and saves what children send, each under its own pid", () => {
    const file = scratch("run.pcapng");
    const add = "sh -c 'echo $$ >&2; exec ip route add 10.9.0.0/16 dev lo'";
    const { status, stdout, stderr } = nlscope([
      ...["run", "--list", "--output", file],
      ...inNamespace(`ip link set lo up; ${add}; ${add}`),
    ]);
    const [first, second] = stderr.match(/^\d+$/gm).map(Number);
    expect(status).toBe(2);
    expect(stderr).toContain("RTNETLINK answers: File exists");
    expect(stdout).toMatch(new RegExp(`ip\\[${second}\\] .*EEXIST for RTM_NEWROUTE`));

    const saved = nlscope(["decode", "--json", file, "--filter", "operation == newroute"]).stdout;
    expect(saved.trim().split("\n").map(JSON.parse)).toMatchObject(
      [first, second].map((pid) => ({ process: { pid, name: "ip" }, role: "request" })),
    );
    expect(statSync(file).mode & 0o077).toBe(0);
  });

  test("leaves the program its input, its output and no other descriptor", () => {
    const script = "cat; ls /proc/$$/fd; exit 42";
    const traced = nlscope(["run", "--list", "sh", "-c", script], { input: "typed\n" });
    const plain = spawnSync("sh", ["-c", script], { input: "typed\n", encoding: "utf8" });
    expect([traced.status, traced.stdout]).toEqual([42, plain.stdout]);
    expect(traced.stderr).toBe("nlscope: sh sent and received no netlink messages\n");
  });

  test("passes a signal on, and ends as the program does", async ({ start }) => {
    const caught = start([
      "run",
      "--list",
      "sh",
      "-c",
      "trap 'exit 9' TERM; echo ready; while :; do sleep 0.1; done",
    ]);
    const killed = start(["run", "--port", "0", "sh", "-c", "echo ready; exec sleep 60"]);
    for (const command of [caught, killed]) {
      await untilPrinted(command, "ready");
      command.child.kill("SIGTERM");
    }
    expect([await caught.exit, await killed.exit]).toEqual([9, "SIGTERM"]);
  });

  test("on a terminal, the program has that terminal and gets Ctrl+C once", async ({ start }) => {
    const script = scratch("count.sh");
    writeFileSync(
      script,
      "n=0; trap 'n=$((n+1))' INT; test -t 0 && test -t 1 && echo ready\nwhile [ $n = 0 ]; do sleep 0.1; done; sleep 0.5; sleep 0.1; exit $((20+n))",
    );
    const line = `exec ${NLSCOPE.join(" ")} run --list sh ${script}`;
    const terminal = start(["-qec", line, "/dev/null"], { program: ["script"] });
    await untilPrinted(terminal, "ready");
    terminal.child.stdin.write("\x03");
    expect(await terminal.exit).toBe(21);
  });

  test("a program that is not there gives the shell's status", () => {
    expect(nlscope(["run", "no-such-program"])).toMatchObject({ status: 127, stdout: "" });
  });
});
