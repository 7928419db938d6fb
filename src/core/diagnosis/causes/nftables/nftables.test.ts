import { expect, test } from "vitest";
import { attr, message, nest, pcap, str, u32, u8 } from "../../../../testing/build.ts";
import { be16, be32, NFPROTO } from "../../../../testing/netfilter.ts";
import { decodeAll, fixture } from "../../../../testing/open.ts";
import { testRecordedRefusals } from "../../../../testing/recorded-refusals.ts";

const causesIn = async (bytes: Uint8Array) =>
  (await decodeAll(bytes)).flatMap(({ error }) => (error?.errno ? error.cause : []));

testRecordedRefusals("nftables", [
  ["in-use", /flowtable fast is in use: a rule in the chain through/],
  ["wrong-place", /flow add works only in a chain at forward/],
  ["not-found", /uses fats.*nearest is fast/],
  ["no-such-device", /no device e2/, "one-of"],
  ["cannot-change", /priority 0.*asks for 9/],
  ["needs-kernel-option", /helper http for tcp/],
  ["wrong-place", /reject works only in a chain at prerouting or input.*at output/],
  ["wrong-place", /tproxy works only in a chain at prerouting/],
  ["conflicting-values", /queue expression does not work in the family netdev/],
  ["conflicting-values", /bridge table has only filter chains/],
]);

test("the built-in chains that iptables-nft asks for are probes, and a missing jump target is none", async () => {
  const causes = await causesIn(fixture("nftables.pcap"));
  expect(causes.map(({ code }) => code)).toEqual(["not-found", "probe", "probe", "probe"]);
});

const [NEWTABLE, NEWCHAIN, NEWRULE, GETGEN, DESTROYTABLE, COMPAT_GET] = [
  0xa00, 0xa03, 0xa06, 0xa10, 0xa1a, 0xb00,
];
const [EPERM, ENOENT, EINVAL, EOPNOTSUPP, EPROTONOSUPPORT] = [1, 2, 22, 95, 93];
const CREATE = 0x401;

const header = (family: number, resource = 0) => u8(family) + u8(0) + be16(resource);
const sent = (type: number, family: number, ...attributes: string[]) =>
  message({ type, flags: CREATE, seq: 2 }, header(family), ...attributes);
const [BEGIN, END] = [0x10, 0x11].map((type, i) =>
  message({ type, flags: 1, seq: 1 + 2 * i }, header(0, 10)),
);
const refusal = (request: string, errno: number) =>
  message({ type: 2, seq: parseInt(request.slice(16, 18), 16), port: 9 }, u32(-errno), request);
const rule = (family: number, name: string) =>
  sent(NEWRULE, family, attr(1, str("t")), attr(2, str("c")), nest(4, nest(1, attr(1, str(name)))));

// The errnos are those of nfnetlink_rcv_batch() and of each handler.
test.each([
  [
    "a family that the kernel lacks",
    sent(NEWTABLE, NFPROTO.bridge, attr(1, str("t"))),
    EOPNOTSUPP,
    "needs-kernel-option",
    /CONFIG_NF_TABLES_BRIDGE/,
  ],
  [
    "AF_PACKET as a family",
    sent(NEWTABLE, 17, attr(1, str("t"))),
    EOPNOTSUPP,
    "bad-value",
    /nfgen_family is 17/,
  ],
  [
    "no family",
    sent(NEWCHAIN, 0, attr(1, str("t")), attr(3, str("c"))),
    ENOENT,
    "bad-value",
    /nfgen_family is unspec/,
  ],
  [
    "a netdev chain with no device before 6.4",
    sent(
      NEWCHAIN,
      NFPROTO.netdev,
      attr(1, str("t")),
      attr(3, str("c")),
      nest(4, attr(1, be32(0)), attr(2, be32(0))),
    ),
    EINVAL,
    "missing-attribute",
    /ingress belongs to a device/,
  ],
  [
    "DESTROY before 6.3",
    sent(DESTROYTABLE, NFPROTO.inet, attr(1, str("t"))),
    EINVAL,
    "not-supported",
    /Linux 6\.3/,
  ],
  [
    "masquerade on a bridge",
    rule(NFPROTO.bridge, "masq"),
    ENOENT,
    "conflicting-values",
    /bridge has no masq/,
  ],
  ["EPERM past the begin", rule(NFPROTO.inet, "counter"), EPERM, "in-use", /flag owner/],
])("a batch alone explains %s", async (_, request, errno, code, text) => {
  const [cause] = await causesIn(pcap(12, BEGIN + request + END, refusal(request, errno)));
  expect(cause).toMatchObject({ code, text: expect.stringMatching(text) });
});

test("EPERM for the begin is about the capability", async () => {
  const frames = [BEGIN + rule(NFPROTO.inet, "counter") + END, refusal(BEGIN, EPERM)];
  expect(await causesIn(pcap(12, ...frames))).toMatchObject([{ code: "needs-capability" }]);
});

test("a kernel without nftables refuses to give a generation", async () => {
  const request = message({ type: GETGEN, flags: 1, seq: 2 }, header(0));
  expect(await causesIn(pcap(12, request, refusal(request, EINVAL)))).toMatchObject([
    { code: "needs-kernel-option", certainty: "likely" },
  ]);
});

test.each([
  [EPROTONOSUPPORT, "probe"],
  [ENOENT, "needs-kernel-option"],
])("errno %i for a revision of an iptables target is %s", async (errno, code) => {
  const request = sent(
    COMPAT_GET,
    NFPROTO.ipv4,
    attr(1, str("LED")),
    attr(2, be32(3)),
    attr(3, be32(1)),
  );
  expect(await causesIn(pcap(12, request, refusal(request, errno)))).toMatchObject([
    { code, text: expect.stringContaining("LED") },
  ]);
});
