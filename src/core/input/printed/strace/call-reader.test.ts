import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { message, u32 } from "../../../../testing/build.ts";
import { read } from "../../../../testing/input.ts";
import { MANGLES } from "../../../../testing/mangle.ts";
import { fixture } from "../../../../testing/open.ts";
import { clean } from "../../text/clean.ts";
import { CallReader } from "./call-reader.ts";

const raw = String.raw;

function callsOf(text) {
  const reader = new CallReader();
  for (const line of clean(text).source.lines()) reader.addLine(line.text, [0, 0]);
  return reader.takeAll();
}
const textsOf = (...lines) => callsOf(lines.join("\n")).map(({ name, text }) => `${name}(${text}`);

describe("real traces", () => {
  const TRACES = [
    "traces/parallel",
    "traces/parallel-verbose",
    "strace-both-raw",
    "strace-dump-nft",
  ].map((name) => new TextDecoder().decode(fixture(`inputs/${name}.txt`)));

  /** Strings as they are, and the rest by its tokens. The words of a comment count for nothing. */
  const tokensOf = (text) =>
    text
      .replace(/\/\*.*?\*\/|(?<= E[A-Z]+ )\(.*\)/g, (comment) => comment.replaceAll(" ", ""))
      .match(/"(?:[^"\\]|\\[^])*"|\w+|\S/g);

  /** Whether only spaces are missing from a string, and only where it says that they may be. */
  const canBe = (doubtful, true_) =>
    doubtful.includes("\n") &&
    new RegExp(`^${doubtful.replace(/[^\w \n]/g, "\\$&").replaceAll("\n", " *")}$`).test(true_);

  const factsOf = (text) =>
    callsOf(text)
      .filter(({ name }) => /^(?:send|recv|socket|setsockopt|$)/.test(name))
      .map(({ name, pid, comm, time, text, dumps, damageAt }) => ({
        call: [name, pid, comm, time, damageAt, ...dumps.map(({ bytes }) => bytes.join())],
        tokens: tokensOf(text),
      }));

  test.each(Object.keys(MANGLES))("give the same calls when %s", (name) => {
    fc.assert(
      fc.property(fc.constantFrom(...TRACES), fc.integer({ min: 24, max: 140 }), (trace, width) => {
        const whole = factsOf(trace);
        const mangled = factsOf(MANGLES[name](trace, width));
        expect(whole.length).toBeGreaterThan(3);
        for (const [i, { tokens }] of mangled.entries())
          for (const [j, token] of tokens.entries())
            if (canBe(token, whole[i]?.tokens[j])) tokens[j] = whole[i].tokens[j];
        expect(mangled).toEqual(whole);
      }),
      { seed: 1, numRuns: 24, endOnFailure: true },
    );
  });

  test("give the same calls a line at a time", () => {
    const text = MANGLES.reflowed(TRACES[0], 61);
    const reader = new CallReader();
    const seen = text.split("\n").flatMap((line, i, lines) => {
      reader.addLine(line, [0, 0]);
      return reader.takeWhole(lines[i + 1]?.slice(0, 30) ?? "").map((call) => call.text);
    });
    expect(seen.length).toBeGreaterThan(10);
    expect([...seen, ...reader.takeAll().map((call) => call.text)]).toEqual(
      callsOf(text).map((call) => call.text),
    );
  });
});

describe("a break in a string", () => {
  const stringOf = (broken) => /"([^]*)"/.exec(textsOf(`write(3, ${broken}, 9) = 9`)[0])[1];
  const zeros = (count) => raw`\0`.repeat(count);

  test.each([
    ["between words", '"no such\n   device"', "no such\ndevice"],
    ["after a space that may be the mailer's", '"no such \ndevice"', "no such\ndevice"],
    ["after what may be half an escape", '"\\2\n4"', "\\2\n4"],
    ["beside a space where other lines have none", '"a\nb\n c"', "a\nb\n c"],
    ["in a cut string whose size says nothing", '"\\1\n\\2"...', "\\1\n\\2"],
  ])("is doubtful %s", (_, broken, content) => {
    expect(stringOf(broken)).toBe(content);
  });

  test.each([
    ["after a backslash", '"\\1\\\n  24"', raw`\1\24`],
    ["before an escaped quote's quote", '"a\\\n"b"', raw`a\"b`],
    ["where all is in hex", '"\\x01\n\\x0\n2"', raw`\x01\x02`],
    ["in an interface's name", 'if_nametoindex("et\nh0")', "eth0"],
    ["where 32 bytes are left", `"${zeros(16)}\n${zeros(16)}"...`, zeros(32)],
    ["where 31 are left", `"${zeros(16)}\n${zeros(15)}"...`, `${zeros(16)} ${zeros(15)}`],
  ])("is certain %s", (_, broken, content) => {
    expect(stringOf(broken)).toBe(content);
  });

  test("that has eaten the byte 0x20 is settled by the call's length", async () => {
    const text = raw`sendto(3, "\24\0\0\0\26\0\1\3${"\n"}\0\0\0\0\0\0\0\2\0\0\0", 20, 0, NULL, 0) = 20`;
    expect((await read(text)).hex).toEqual([message({ type: 22, flags: 0x301, seq: 32 }, u32(2))]);
  });
});

const DONE = "[{nlmsg_len=20, nlmsg_type=NLMSG_DONE, nlmsg_flags=0, nlmsg_seq=1, nlmsg_pid=0}, 0]";
const SENT = `sendto(3, ${DONE}, 20, 0, NULL, 0`;
const HEADER = `{msg_name=NULL, msg_iov=[{iov_base=${DONE}, iov_len=99}], msg_flags=0}, 0) = 20`;

test.each([
  ["output in a send", [`${SENT}Error: "it" can't (yet`, 'be "done', ") = 20"], [`${SENT}) = 20`]],
  [
    "output in a receive",
    ['recvmsg(3, 1: lo: <UP> a 5" mtu', "    link/loopback", HEADER],
    [`recvmsg(3, ${HEADER}`],
  ],
  [
    "a remark of strace's",
    [`${SENT}/usr/bin/strace: Process 7 attached`, ") = 20"],
    [`${SENT}) = 20`],
  ],
  [
    "a change of personality",
    ["recvmsg(3, [ Process PID=7 runs in 32 bit mode. ]", HEADER],
    [`recvmsg(3, ${HEADER}`],
  ],
  [
    "a result on the next call's line",
    [`${SENT}) =`, "20 time(NULL) = 5"],
    [`${SENT}) = 20`, "time(NULL) = 5"],
  ],
  [
    "a pid after a result",
    [`71 ${SENT}) = 20`, "72", "close(3) = 0"],
    [`${SENT}) = 20`, "close(3) = 0"],
  ],
  [
    "a line that was cut off",
    ["sendto(3, [{nlmsg_len=2", "71 brk(NULL) = 0x10"],
    ["sendto(3, [{nlmsg_len=2", "brk(NULL) = 0x10"],
  ],
  [
    "a line that was cut off in a string",
    [raw`sendto(3, "\1\2`, "Any ideas?", "close(3) = 0"],
    [raw`sendto(3, "\1\2`, "close(3) = 0"],
  ],
  [
    "prose after a cut",
    ["sendto(3, [{nlmsg_len=20, ...", "and then it hangs", "{x=1}"],
    ["sendto(3, [{nlmsg_len=20, ..."],
  ],
  [
    "a call in the middle of a cut one",
    [`recvmsg(3, ... [pid 8] ${SENT}) = 20`],
    ["recvmsg(3, ...", `${SENT}) = 20`],
  ],
  [
    "a call's name in a string",
    ['write(1, "x) = 1 close(3", 9) = 9'],
    ['write(1, "x) = 1 close(3", 9) = 9'],
  ],
  [
    "a deep quotation",
    ["     > sendto(3, [{len=2", "     > 0}]) = 20"],
    ["sendto(3, [{len=20}]) = 20"],
  ],
  ["a comment", ["/* sendto(3, 0x10,", " * 20) = 20", " */"], ["sendto(3, 0x10, 20) = 20"]],
  [
    "a stack trace",
    [`${SENT}) = 20`, " > /lib/libc.so.6(sendto+0x13) [0x10]", " > /bin/ip() [0x20]"],
    [`${SENT}) = 20`],
  ],
  [
    "emphasis and quoting inside a line",
    ["sendto(3, **0x10**, > 20) = 20"],
    ["sendto(3, 0x10,  20) = 20"],
  ],
  [
    "a 32-bit program's calls",
    ["socketcall(SYS_SOCKET, 0xff00) = 3", "recvmmsg_time64(3, 0xff00, 1) = 1"],
    ["socketcall(SYS_SOCKET, 0xff00) = 3", "recvmmsg(3, 0xff00, 1) = 1"],
  ],
  [
    "the old spelling of a resumed call",
    ["7 recvmsg(3,  <unfinished ...>", `7 <... recvmsg resumed> ${HEADER}`],
    [`recvmsg(3, ${HEADER}`],
  ],
  [
    "a pid that shows only once there are two",
    ["recvmsg(3,  <unfinished ...>", `[pid 7] <... recvmsg resumed>${HEADER}`],
    [`recvmsg(3, ${HEADER}`],
  ],
  [
    "a resumed call without its start",
    ["<... socket resumed>) = 3", `<... recvmsg resumed>${HEADER}`],
    [`recvmsg(${HEADER}`],
  ],
  ["a call that was killed", ["recvmsg(3, <unfinished ...>) = ?"], ["recvmsg(3,) = ?"]],
  [
    "a start in the middle of a string",
    [raw`0\0"], ${DONE}], 40, 0) = 40`],
    [`(], ${DONE}], 40, 0) = 40`],
  ],
  [
    "a start after a message's header",
    ["groups=0}, 12) = 0", 'ags=0}, [{nla_len=7, nla_type=IFLA_IFNAME}, "l', 'o"]], 40, 0) = 40'],
    ['(ags=0}, [{nla_len=7, nla_type=IFLA_IFNAME}, "l\no"]], 40, 0) = 40'],
  ],
  [
    "messages without calls",
    [`I send ${DONE}`, "and get this:", DONE, DONE],
    [`(${DONE}`, `(${DONE}`, `(${DONE}`],
  ],
])("copes with %s", (_, lines, calls) => {
  expect(textsOf(...lines)).toEqual(calls);
});

test("keeps the pid before a time that looks like a logger's", () => {
  const calls = callsOf(
    [
      "11 10:00:00.000001 recvmsg(3,  <unfinished ...>",
      "12 10:00:00.000002 recvmsg(4,  <unfinished ...>",
      "11 10:00:00.000003 <... recvmsg resumed>0x10, 0) = 1",
      "12 10:00:00.000004 <... recvmsg resumed>0x20, 0) = 2",
    ].join("\n"),
  );
  expect(calls.map(({ text }) => text)).toEqual(["3, 0x10, 0) = 1", "4, 0x20, 0) = 2"]);
});

test.each([7, 11, 16])(
  "reads a message without its call that is wrapped at %i columns",
  async (width) => {
    const { hex } = await read(MANGLES["wrapped hard"](DONE, width));
    expect(hex).toEqual([message({ type: 3, seq: 1 }, u32(0))]);
  },
);

test("gets past a struct in a call whose start is damaged", () => {
  const error = "{error=0, msg={nlmsg_len=40, nlmsg_type=RTM_NEWADDR}}";
  const line = `7recvmsg(3, {msg_iov=[{iov_base=[{nlmsg_len=36, nlmsg_t!pe=2}, ${error}], iov_len=99}]}, 0) = 36`;
  expect(textsOf(line).join()).toContain("RTM_NEWADDR");
});
