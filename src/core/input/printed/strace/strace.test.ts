import { expect, test } from "vitest";
import { attr, genl, message, str, u32 } from "../../../../testing/build.ts";
import { escaped, read, rows, spelled } from "../../../../testing/input.ts";
import { decodeAll, fixture } from "../../../../testing/open.ts";
import { withoutDumps } from "../../../../testing/strace.ts";

const textOf = (name) => new TextDecoder().decode(fixture(`inputs/${name}`));
const dumpedIn = (text) =>
  [...text.matchAll(/^ \| \w{5} {2}(.{49})/gm)].map(([, row]) => row.replaceAll(" ", "")).join("");
const dump = (hex) =>
  rows(
    hex,
    16,
    (row, text, at) =>
      ` | ${at.toString(16).padStart(5, "0")}  ${spelled(row, " ").padEnd(49)} ${text} |`,
  );
const done = message({ type: 3, flags: 2, seq: 5 }, u32(0));

test.each(["both-abbrev", "both-verbose", "both-raw", "dump-nft"])(
  "reads the dumps of %s, and rebuilds the same bytes without them",
  async (name) => {
    const text = textOf(`strace-${name}.txt`);
    const dumped = await read(text);
    expect(dumped.hex.join("")).toBe(dumpedIn(text));
    expect(new Set(dumped.frames.map(({ protocol }) => protocol))).toEqual(
      new Set([name === "dump-nft" ? 12 : 16]),
    );
    expect(dumped.frames.slice(0, 2).map(({ toKernel }) => toKernel)).toEqual([true, false]);
    // The last call of the nft trace has no dump.
    expect((await read(withoutDumps(text))).hex.slice(0, 5)).toEqual(dumped.hex.slice(0, 5));
  },
);

test.each([60, 80, 133])("reads calls that are wrapped at %i columns", async (width) => {
  const text = textOf("strace-both-abbrev.txt");
  const wrapped = withoutDumps(text).replace(new RegExp(`.{${width}}`, "g"), "$&\n");
  expect((await read(wrapped)).hex.join("")).toBe(dumpedIn(text));
});

test("says that decoded output is rebuilt, and gives the options that print every byte", async () => {
  const { notes } = await read(fixture("inputs/strace-decoded-only.txt"));
  expect(notes).toEqual([expect.stringMatching(/rebuilt.*-e read=all -e write=all/)]);
});

test("reads the old braces, named types, and an error's echo", async () => {
  const asked = String.raw`{{len=20, type=RTM_GETLINK, flags=NLM_F_REQUEST|NLM_F_DUMP, seq=1, pid=0}, "\21\0\0\0"}`;
  const request = message({ type: 18, flags: 0x301, seq: 1 }, u32(17));
  const { hex, frames } = await read(
    `sendto(3, ${asked}, 20, 0, NULL, 0) = 20\nrecvfrom(3, {{len=40, type=NLMSG_ERROR, flags=0, seq=1, pid=-2}, {error=-EPERM, msg=${asked}}}, 99, 0, NULL, NULL) = 40`,
  );
  expect(hex).toEqual([request, message({ type: 2, seq: 1, port: -2 }, u32(-1), request)]);
  expect(frames[0].protocol).toBe(0);
});

test("keeps the place of each message of a batch that was cut", async () => {
  const body = u32(2) + attr(1, str("a long name for a table that is cut"));
  const whole = message({ type: 0xa00, flags: 0x401, seq: 2 }, body);
  const printed = `[{nlmsg_len=60, nlmsg_type=0xa00 /* NLMSG_??? */, nlmsg_flags=NLM_F_REQUEST|0x400, nlmsg_seq=2, nlmsg_pid=0}, "${escaped(body.slice(0, 64))}"...]`;
  const { hex, frames } = await read(
    `sendmsg(3, {msg_iov=[{iov_base=[${printed}, ${printed}], iov_len=120}]}, 0) = 120`,
  );
  expect(hex).toEqual([whole.slice(0, 96).padEnd(120, "0").repeat(2)]);
  expect(frames[0].unreliable).toMatchObject([
    { offset: 48, length: 12, isBlank: true },
    { offset: 108, length: 12, isBlank: true },
  ]);
});

test("counts a peeked message once, and a repeated one twice", async () => {
  const call = (flags) => `recvfrom(3, "${escaped(done)}", 4096, ${flags}, NULL, NULL) = 20\n`;
  expect((await read(call("MSG_PEEK") + call(0) + call(0))).hex).toEqual([done, done]);
});

test("leaves out other descriptors, and joins the buffers of one call", async () => {
  const text = [
    "socket(AF_INET, SOCK_DGRAM, IPPROTO_IP) = 4",
    `sendto(4, "${escaped(done)}", 20, 0, NULL, 0) = 20`,
    String.raw`write(1, "hello, this is no netlink\0\1\n", 28) = 28`,
    `1700000000.25 writev(5<NETLINK:[XFRM:9]>, [{iov_base="..."}], 2) = 20`,
    ` * 16 bytes in buffer 0\n${dump(done.slice(0, 32))}\n * 4 bytes in buffer 1\n${dump(done.slice(32))}`,
  ].join("\n");
  expect(await read(text)).toMatchObject({
    hex: [done],
    frames: [{ protocol: 6, seconds: 1700000000, nanoseconds: 25e7 }],
  });
});

test("joins unfinished calls, and takes a generic family by its name", async () => {
  const messages = await decodeAll(
    [
      "[pid 5] recvfrom(3,  <unfinished ...>",
      `[pid 6] sendto(3, [{nlmsg_len=20, nlmsg_type=ethtool, nlmsg_flags=NLM_F_REQUEST|0x300, nlmsg_seq=5, nlmsg_pid=0}, "${escaped(genl(2))}"], 20, 0, NULL, 0 <unfinished ...>`,
      "[pid 5] <... recvfrom resumed>[{nlmsg_len=20, nlmsg_type=NLMSG_DONE, nlmsg_flags=NLM_F_MULTI, nlmsg_seq=5, nlmsg_pid=0}, 0], 99, 0, NULL, NULL) = 20",
      "[pid 6] <... sendto resumed>) = 20",
    ].join("\n"),
  );
  expect(messages).toMatchObject([
    { symbol: "ETHTOOL_MSG_LINKINFO_GET" },
    { hex: done, request: 1 },
  ]);
});

test.each([
  ["\\0\n    \\2\\0", "000200", 16],
  ["\\2\n4\\0", "1400", 15],
])("marks what follows a break that no length settles: %j", async (end, hex, offset) => {
  const start = String.raw`\30\0\0\0\26\0\1\3\1\0\0\0\0\0\0`;
  expect(await read(`sendto(3, "${start}${end}"..., 24, 0, NULL, 0) = 24`)).toMatchObject({
    hex: [`180000001600010301000000000000${hex}`],
    frames: [{ unreliable: [{ offset, length: 2 }] }],
  });
});

test("takes a cut request of type 0x102 for conntrack's, and not for a generic family's", async () => {
  const start = `${u32(64)}02010503${u32(1)}${u32(0)}0200000024000180140001`;
  const [request] = await decodeAll(`sendto(3, "${escaped(start)}"..., 64, 0, NULL, 0) = 64`);
  expect(request.symbol).toBe("IPCTNL_MSG_CT_DELETE");
});
