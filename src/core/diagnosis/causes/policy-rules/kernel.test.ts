import { batch, judge, send, taken } from "../../../../testing/judge.ts";

const request = (operation, flags) => (body, more?) =>
  send({ family: "rt-rule", operation, flags, body, ...more });
const add = request("RTM_NEWRULE", "NLM_F_CREATE|NLM_F_EXCL");
const get = (flags) => request("RTM_GETRULE", flags);

judge("policy rules", (seeded) => {
  const [v4, other, v6] = [seeded.subnet4(), seeded.subnet4(), seeded.subnet6()];
  const [priority, absent, table] = [
    seeded.number(100, 199),
    seeded.number(200, 299),
    seeded.number(10, 99),
  ];
  const [low, high, mark] = [
    seeded.number(1000, 1999),
    seeded.number(2000, 2999),
    seeded.number(1, 9),
  ];
  const rule = `pref ${priority} from ${v4.prefix} fwmark ${mark} lookup ${table}`;
  const lookup = { family: "AF_INET", action: "FR_ACT_TO_TBL", FRA_TABLE: table };
  /** A hand-built rule that is refused, and what mends it. */
  const built = (code, names, wrong, mend) => ({
    command: add({ ...lookup, ...wrong }),
    code,
    names,
    certainty: "shown" as const,
    fix: (cause) =>
      add({ ...lookup, ...wrong, ...(typeof mend === "function" ? mend(cause) : mend) }),
  });
  const range = (start, end) => ({ start, end });
  return {
    needs: "ip rule; ip -6 rule",
    scene: `ip rule add ${rule}`,
    mistakes: {
      "no family": built(
        "address-family",
        ["AF_UNSPEC"],
        { family: "AF_UNSPEC" },
        { family: "AF_INET" },
      ),
      "a family with no rules": built(
        "address-family",
        ["bridge"],
        { family: "AF_BRIDGE" },
        { family: "AF_INET" },
      ),
      "a length with no prefix": built(
        "missing-attribute",
        ["FRA_SRC", 24],
        { src_len: 24 },
        { FRA_SRC: v4.network },
      ),
      "an IPv6 prefix in an IPv4 rule": built(
        "address-family",
        ["FRA_DST", 16],
        { dst_len: 24, FRA_DST: new Uint8Array(16).fill(0x20) },
        { family: "AF_INET6" },
      ),
      "too long a prefix": built(
        "out-of-range",
        [33],
        { dst_len: 33, FRA_DST: v4.network },
        ({ fix }) => ({ dst_len: Number(taken(fix, /at most (\d+)/)) }),
      ),
      "a target with no goto": built(
        "conflicting-values",
        [high],
        { FRA_PRIORITY: low, FRA_GOTO: high },
        { action: "FR_ACT_GOTO" },
      ),
      "a goto with no target": built(
        "missing-attribute",
        ["FRA_GOTO"],
        { action: "FR_ACT_GOTO", FRA_PRIORITY: low },
        { FRA_GOTO: high },
      ),
      "a jump backward": {
        command: `ip rule add pref ${high} goto ${low}`,
        code: "bad-value",
        names: [low, high],
        fix: ({ fix }) => `ip rule add pref ${Number(taken(fix, /below (\d+)/)) - 1} goto ${low}`,
      },
      "a jump backward from the kernel's choice of priority": {
        command: "ip rule add goto 5",
        code: "bad-value",
        names: [5, "FRA_PRIORITY"],
        fix: ({ fix }, again) => `${again} pref ${Number(taken(fix, /below (\d+)/)) - 1}`,
      },
      "a table beside l3mdev": built(
        "conflicting-values",
        [table],
        { FRA_L3MDEV: 1 },
        { FRA_L3MDEV: undefined },
      ),
      "ports in the wrong order": built(
        "bad-value",
        [low, high],
        { FRA_DPORT_RANGE: range(high, low) },
        { FRA_DPORT_RANGE: range(low, high) },
      ),
      "a port with no end": built(
        "bad-value",
        [low, 0],
        { FRA_SPORT_RANGE: range(low, 0) },
        { FRA_SPORT_RANGE: range(low, low) },
      ),
      "ports up to 65535": {
        command: `ip rule add ipproto tcp dport ${low}-65535 lookup ${table}`,
        code: "out-of-range",
        names: [65535],
        fix: ({ fix }, again) => again.replace("65535", taken(fix, /at (\d+)/)),
      },
      "users in the wrong order": built(
        "bad-value",
        [low],
        { FRA_UID_RANGE: range(low, 0) },
        { FRA_UID_RANGE: range(0, 0) },
      ),
      "users that the namespace lacks": {
        command: `ip rule add uidrange ${low}-${high} lookup ${table}`,
        code: "out-of-range",
        names: [low, high],
        fix: () => `ip rule add uidrange 0-0 lookup ${table}`,
      },
      "ECN bits": built("bad-value", ["ECN"], { tos: 0x11 }, { tos: 0x10 }),
      "a whole DSCP in IPv4's tos": built(
        "out-of-range",
        ["0xb8"],
        { tos: 0xb8 },
        { tos: 0, FRA_FWMARK: mark },
      ),
      "an IPv6 rule with no table": built(
        "missing-value",
        ["FR_ACT_TO_TBL"],
        { family: "AF_INET6", FRA_TABLE: undefined },
        { FRA_TABLE: table },
      ),
      "a lookup of one rule": {
        command: get()({ family: "AF_INET" }),
        code: "wrong-flags",
        names: ["NLM_F_DUMP"],
        fix: () => get("NLM_F_DUMP")({ family: "AF_INET" }),
      },
      "a filter in a strict dump": {
        command: get("NLM_F_DUMP")({ family: "AF_INET", table }, { isStrict: true }),
        code: "bad-value",
        fix: () => get("NLM_F_DUMP")({ family: "AF_INET" }, { isStrict: true }),
      },
      "an attribute in a strict dump": {
        command: get("NLM_F_DUMP")({ family: "AF_INET", FRA_TABLE: table }, { isStrict: true }),
        code: "bad-length",
        fix: () => get("NLM_F_DUMP")({ family: "AF_INET" }, { isStrict: true }),
      },
      "the same rule twice": {
        command: `ip rule add ${rule}`,
        code: "exists",
        names: [v4.prefix, priority, /added by .* in message 1\b/],
        fix: (_, again) => `ip rule del ${rule}; ${again}`,
      },
      "a wider rule that passes for the same": {
        command: `ip rule add pref ${priority} fwmark ${mark} lookup ${table}`,
        code: "exists",
        names: [`overlooks "from ${v4.prefix}"`],
        fix: ({ fix }, again) =>
          again.replace(`pref ${taken(fix, /other than (\d+)/)}`, `pref ${absent}`),
      },
      "a rule that the trace does not show": {
        unseen: `ip -6 rule add pref ${absent} from ${v6.prefix} lookup ${table}`,
        command: `ip -6 rule add pref ${absent} from ${v6.prefix} lookup ${table}`,
        code: "exists",
        names: [absent],
        fix: (_, again) => again.replace(`pref ${absent}`, `pref ${low}`),
      },
      "a delete by another priority": {
        given: "ip rule show",
        command: `ip rule del pref ${absent}`,
        code: "not-found",
        names: [absent, priority],
        fix: ({ fix }) => `ip rule del pref ${taken(fix, /priority (\d+)/)}`,
      },
      "a delete with another prefix": {
        given: batch("ip", `rule add pref ${low} to ${other.prefix} lookup ${table + 1}`),
        command: `ip rule del from ${other.prefix} fwmark ${mark} lookup ${table}`,
        code: "not-found",
        names: [other.prefix, v4.prefix],
        fix: ({ fix }, again) => again.replace(other.prefix, taken(fix, /from (\S+)\.$/)),
      },
      "a delete in the other family": {
        command: `ip -6 rule del pref ${priority}`,
        code: "other-family",
        names: ["IPv4", v4.prefix],
        fix: ({ fix }) =>
          request(
            "RTM_DELRULE",
            undefined,
          )({ family: taken(fix, /(AF_\w+)/), FRA_PRIORITY: priority }),
      },
      "a second delete": {
        given: `ip rule del pref ${priority}`,
        command: `ip rule del ${rule}`,
        code: "not-found",
        names: [v4.prefix, "deleted already, in message 3"],
        fix: (_, again) => `ip rule add ${rule}; ${again}`,
      },
    },
  };
});
