// Traces real programs in a network namespace of their own, with the strace that is installed.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { compareWithDumps } from "../../../../testing/strace.ts";
import { whyNotRunnable } from "../../../../testing/tools.ts";

const PATH = `${process.env.PATH}:/usr/sbin:/sbin`;
const folder = mkdtempSync(join(tmpdir(), "nlscope-"));
afterAll(() => rmSync(folder, { recursive: true }));

const LISTEN = "require('net').createServer().listen(2222, '127.0.0.1', () => console.log())";
const PROGRAMS = {
  ip: {
    commands: `ip link add br7 type bridge stp_state 1; ip link set br7 up; ip link set lo up
      ip address add 192.0.2.1/24 dev br7; ip -6 address add 2001:db8::1/64 dev lo nodad
      ip route add 10.1.0.0/16 tos 0x10 nexthop via 192.0.2.2 weight 2 nexthop via 192.0.2.3
      ip route add 10.2.0.0/16 via 198.51.100.1; ip rule add from 10.0.0.0/8 uidrange 1-5 lookup 5
      ip neighbour add 192.0.2.7 lladdr 02:00:00:00:00:07 dev br7
      ip -d link; ip address; ip route show table all; ip rule; ip neighbour`,
    symbols: ["RTM_NEWLINK", "RTM_NEWADDR", "RTM_NEWROUTE", "RTM_NEWRULE", "RTM_NEWNEIGH"],
  },
  tc: {
    commands: "tc qdisc add dev lo root handle 1: pfifo limit 5; tc -s qdisc; tc class show dev lo",
    symbols: ["RTM_NEWQDISC", "RTM_GETTCLASS"],
  },
  ss: {
    before: `ip link set lo up; mkfifo ready; "${process.execPath}" -e "${LISTEN}" >ready & trap "kill $!" EXIT; read go <ready`,
    commands: "ss -tlneim; ss -tln 'sport = :2222'; ss -tln 'src 127.0.0.1 and dport < :9'; ss -xa",
    symbols: ["SOCK_DIAG_BY_FAMILY"],
  },
  nft: {
    commands: `nft 'add table inet t; add chain inet t c { type filter hook input priority 0; }'
      nft add rule inet t c ip saddr 192.0.2.0/24 tcp dport 22 accept; nft add rule inet t none accept
      nft list ruleset`,
    symbols: ["NFNL_MSG_BATCH_BEGIN", "NFT_MSG_NEWTABLE", "NFT_MSG_NEWRULE", "NLMSG_ERROR"],
  },
};

/** strace runs inside the namespace, so that it finds the sockets' protocols and the interfaces' names. */
function trace({ before = ":", commands }, options) {
  const cwd = mkdtempSync(join(folder, "trace-"));
  const strace = `strace -o trace -f -e trace=%network -e read=all -e write=all ${options}`;
  const script = `${before}; ${strace} sh -c "$0"`;
  spawnSync("unshare", ["-rn", "sh", "-c", script, commands], { cwd, env: { PATH } });
  return readFileSync(join(cwd, "trace"), "utf8");
}

describe.each(Object.entries(PROGRAMS))("%s", (name, program) => {
  const probe = name === "nft" ? "nft list tables" : `${name} -V`;
  const why = whyNotRunnable(
    "env",
    `PATH=${PATH}`,
    "unshare",
    "-rn",
    "sh",
    "-c",
    `strace -o /dev/null ${probe}`,
  );

  test.skipIf(why).each([
    ["", 0.8],
    ["-v -s 65536", 0.03],
    ["-v -s 65536 -X raw -xx", 0.03],
    ["-v -s 65536 -X verbose -yy -ttt", 0.03],
  ])(
    "traced with '%s' is rebuilt as strace dumps it",
    { timeout: 60_000 },
    async (options, most) => {
      const { rebuilt, dumped, wrong, marked } = await compareWithDumps(trace(program, options));
      const symbols = rebuilt.map(({ symbol }) => symbol);
      expect(symbols).toEqual(expect.arrayContaining(program.symbols));
      expect(symbols).toEqual(dumped.map(({ symbol }) => symbol));
      expect(wrong).toEqual([]);
      expect(marked).toBeLessThan(most);
    },
  );
});
