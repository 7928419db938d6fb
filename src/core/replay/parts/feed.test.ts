// What every part gets from the feed and its table, shown with rules and nexthops.
import { expect, test } from "vitest";
import { attr, message, pcap, u16, u32, u64, u8 } from "../../../testing/build.ts";
import {
  ask,
  CREATE,
  dump,
  event,
  EXCL,
  link,
  linesOf,
  NEWLINK,
  NEWROUTE,
  PORT,
  replayed,
  replayOf,
  route,
  textsOf,
} from "../../../testing/rtnetlink.ts";

const [NEWRULE, DELRULE, GETRULE, NEWNEXTHOP, DELNEXTHOP, GETNEXTHOP] = [32, 33, 34, 104, 105, 106];
const [INET, INET6, UP, RUNNING] = [2, 10, 0x1, 0x40];

const rule = (priority, table, family = INET) =>
  [family, 0, 0, 0, table, 0, 0, 1].map(u8).join("") + u32(0) + attr(6, u32(priority));
const rulesOf = (family) => u32(family) + u64(0);
const nexthop = (id, ifindex, last) =>
  u64(INET) + (id ? attr(1, u32(id)) : "") + attr(5, u32(ifindex)) + attr(6, `c00002${u8(last)}`);
const group = (id, ...members) =>
  u64(0) + attr(1, u32(id)) + attr(2, members.map((member) => u32(member) + u32(0)).join(""));
const add = (type, body, more?) => ask(type, CREATE | EXCL, body, more);

test("a request counts once it is acknowledged, and once only if it is announced too", async () => {
  const replay = await replayed(
    add(NEWRULE, rule(1, 7), { errno: 17 }),
    add(NEWRULE, rule(2, 7), { errno: null }),
    add(NEWRULE, rule(3, 7), {
      announced: [
        [rule(3, 7), 0],
        [rule(3, 7), 0],
      ],
    }),
  );
  expect(await linesOf(replay, "rules")).toMatchObject([
    { text: "inet 3: from all lookup 7", requester: PORT, rows: [3, 4, 6] },
  ]);
});

test("a rule that a listener reads after its ack is the same rule", async () => {
  const [request, notification, ack] = add(NEWRULE, rule(3, 7), { announced: [[rule(3, 7), 0]] });
  expect(await textsOf(await replayed([request, ack, notification]), "rules")).toHaveLength(1);
});

test("the same rule can be there twice, and a delete takes one", async () => {
  const twice = [ask(NEWRULE, CREATE, rule(3, 7)), ask(NEWRULE, CREATE, rule(3, 7))];
  const listed = dump(GETRULE, rulesOf(INET), [rule(3, 7), rule(3, 7)]);
  expect(await textsOf(await replayed(...twice, listed), "rules")).toHaveLength(2);
  expect(
    await textsOf(await replayed(...twice, ask(DELRULE, 0, rule(3, 0))), "rules"),
  ).toHaveLength(1);
});

const known = [event(NEWRULE, rule(1, 7)), event(NEWRULE, rule(2, 7, INET6))];

test("a whole dump replaces what is in its scope, and no more", async () => {
  const v4 = dump(GETRULE, rulesOf(INET), [rule(5, 8)]);
  const replay = await replayed(...known, v4);
  expect(await textsOf(replay, "rules")).toEqual([
    "inet 5: from all lookup 8",
    "inet6 2: from all lookup 7",
  ]);
  expect(replay.gaps("rules")).toEqual([expect.stringContaining("no dump of IPv6 rules")]);
  expect((await replayed(v4, dump(GETRULE, rulesOf(INET6), []))).gaps("rules")).toEqual([]);
});

test.each([
  ["was interrupted", dump(GETRULE, rulesOf(0), [rule(5, 8)], 0x10)],
  ["failed", dump(GETRULE, rulesOf(0), [rule(5, 8)], 0, 90)],
  ["has not ended", dump(GETRULE, rulesOf(0), [rule(5, 8)]).slice(0, -1)],
  ["lacks its request", dump(GETRULE, rulesOf(0), [rule(5, 8)]).slice(1)],
])("a dump that %s only adds", async (flaw, messages) => {
  const replay = await replayed(...known, messages);
  expect(await textsOf(replay, "rules")).toHaveLength(3);
  expect(replay.gaps("rules")).toEqual([expect.stringContaining(`dump of rules ${flaw}`)]);
});

test("a message that is cut short is left out and counted, and then absence proves nothing", async () => {
  const whole = dump(GETRULE, rulesOf(0), []);
  const cut = message({ type: NEWRULE }, rule(1, 7)).slice(0, -8);
  const replay = await replayOf(pcap(0, ...whole, cut), whole.length - 1);
  expect(replay.hostAt(whole.length).rules.table.isComplete()).toBe(true);
  await replay.moveTo(Infinity);
  expect(await textsOf(replay, "rules")).toEqual([]);
  expect(replay.gaps("rules")).toEqual([expect.stringMatching(/cut short are left out: 1/)]);
  expect(replay.hostAt(whole.length).rules.table.isComplete()).toBe(false);
});

test("a rule that strace printed in part is left out and counted", async () => {
  const sent = (rest) =>
    `recvmsg(3<NETLINK:[ROUTE:7]>, {msg_name={sa_family=AF_NETLINK, nl_pid=0, nl_groups=0x000080}, msg_namelen=12, msg_iov=[{iov_base=[{nlmsg_len=44, nlmsg_type=RTM_NEWRULE, nlmsg_flags=0, nlmsg_seq=0, nlmsg_pid=0}, {family=AF_INET, dst_len=0, src_len=0, tos=0, table=RT_TABLE_MAIN, action=FR_ACT_TO_TBL, flags=0}, [[{nla_len=8, nla_type=FRA_PRIORITY}, 9], ${rest}]], iov_len=44}], msg_iovlen=1, msg_controllen=0, msg_flags=0}, 0) = 44\n`;
  const of = (rest) => replayOf(new TextEncoder().encode(sent(rest)));
  expect(await textsOf(await of("[{nla_len=8, nla_type=FRA_FWMARK}, 0x2]"), "rules")).toEqual([
    "inet 9: from all fwmark 0x2 lookup main",
  ]);
  const partial = await of("...");
  expect(await textsOf(partial, "rules")).toEqual([]);
  expect(partial.gaps("rules").at(-1)).toMatch(/gives too little are left out: 1/);
});

test("a nexthop whose id the kernel picked is known only if it was announced", async () => {
  const body = nexthop(0, 2, 1);
  const heard = await replayed(add(NEWNEXTHOP, body, { announced: [[nexthop(8, 2, 1), 0]] }));
  expect(await textsOf(heard, "nexthops")).toEqual(["id 8 via 192.0.2.1 dev if2"]);
  const unheard = await replayed(dump(GETNEXTHOP, u64(0), []), add(NEWNEXTHOP, body));
  expect(unheard.gaps("nexthops")).toEqual([expect.stringContaining("leave the id to the kernel")]);
});

const hops: [string, number][] = [
  ["192.0.2.1", 2],
  ["192.0.2.2", 3],
];
const byGroup = event(NEWROUTE, route("10.0.0.0/8", { nhid: 9, hops }), CREATE);
const LEFT = ["10.0.0.0/8 nhid 9 via 192.0.2.2 dev if3"];

test("a route shows what becomes of a group that the capture never listed", async () => {
  const told = (type, body) => message({ type, seq: 5, port: PORT }, body);
  const deleted = [told(DELNEXTHOP, nexthop(1, 2, 1)), told(NEWNEXTHOP, group(9, 2))];
  expect(await textsOf(await replayed(byGroup, deleted), "routes")).toEqual(LEFT);
  const carrier = (flags) => event(NEWLINK, link(2, undefined, flags));
  expect(await textsOf(await replayed(byGroup, carrier(UP)), "routes")).toEqual(LEFT);
  expect(await textsOf(await replayed(byGroup, carrier(UP | RUNNING)), "routes")).not.toEqual(LEFT);
});

test("a route goes with an object that a dump no longer lists", async () => {
  const replay = await replayed(
    add(NEWNEXTHOP, nexthop(4, 2, 1)),
    add(NEWROUTE, route("10.0.0.0/8", { nhid: 4 })),
    dump(GETNEXTHOP, u64(0), []),
  );
  expect(await textsOf(replay, "routes")).toEqual([]);
  expect((await linesOf(replay, "routeChanges")).at(-1)?.reason).toMatch(/no longer lists/);
});

test("only the kinds that the capture has messages about are offered", async () => {
  const forwarding = event(28, u32(7) + u32(2) + u16(0x80) + u16(0) + attr(2, "020000000001"));
  const replay = await replayed(
    event(NEWLINK, link(2, "d0", UP)),
    add(NEWRULE, rule(1, 7)),
    forwarding,
  );
  const names = replay.kinds.map(({ name }) => name);
  expect(names.slice(0, 2)).toEqual(["links", "rules"]);
  expect(names).not.toContain("nexthops");
  expect(replay.firstKind).toBe("rules");
});
