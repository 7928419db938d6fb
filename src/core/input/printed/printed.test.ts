import { describe, expect, test } from "vitest";
import { attr, genl, message, nest, str, u32 } from "../../../testing/build.ts";
import { bytesOf, escaped, read, rows, spelled } from "../../../testing/input.ts";
import { decodeAll, fieldsNamed, fixture } from "../../../testing/open.ts";

const textOf = (name) => new TextDecoder().decode(fixture(`inputs/${name}`));

// The messages that the libraries were given for libnl-acks.txt and libmnl-acks.txt.
const from = { seq: 7, port: 0xfffffff0 };
const request = (flags) =>
  message({ type: 30, flags, ...from }, genl(3), nest(1, attr(2, str("ab cd"))));
const refusal = (flags) =>
  message({ type: 2, flags, ...from }, u32(-22), request(0x605), attr(1, str("bad")));
const ack = (flags) => message({ type: 2, flags, ...from }, u32(0), request(0x605).slice(0, 32));
const done = message({ type: 3, flags: 2, ...from }, u32(0));

describe("libmnl", () => {
  const boxes = textOf("libmnl-acks.txt");
  const printed = [refusal(0x200), ack(0x100), done, request(5)];

  test.each([
    ["as printed", boxes],
    ["in a mail", boxes.replaceAll("\t", "=09").replace(/^/gm, "> ")],
    ["with spaces collapsed and ESC lost", boxes.replace(/[ \t]+/g, " ").replaceAll("\x1b", "")],
    ["with ESC spelled out", boxes.replaceAll("\x1b", "ESC")],
    ["with notes", boxes.replace(/data {6}\|.*/g, "$& <-- want 00 00 00 01")],
  ])("gives all but the flags that it neither prints nor implies, %s", async (_, text) => {
    const { hex, frames } = await read(text);
    expect(hex).toEqual(printed);
    expect(frames[0].unreliable).toMatchObject([{ offset: 6, length: 2 }]);
  });

  test("takes rows from the middle for a fragment", async () => {
    const { hex, frames } = await read(boxes.split("\n").slice(-6).join("\n"));
    expect(hex).toEqual([request(5).slice(40)]);
    expect(frames[0].isFragment).toBe(true);
  });

  test("works out a length whose row is cut off", async () => {
    const { hex, frames } = await read(boxes.slice(boxes.lastIndexOf("message length") + 16));
    expect(hex).toEqual([request(5)]);
    expect(frames[0].unreliable[0]).toMatchObject({ offset: 0, length: 4 });
  });

  test("ends a message at a damaged row", async () => {
    const { hex, warnings } = await read(
      boxes.replace("| 61 62 20 63  |\t|      data", "| 61 62 20  |\t|      data"),
    );
    expect(hex[3]).toBe(request(5).slice(0, 56));
    expect(warnings).toEqual([expect.stringMatching(/cannot be read/)]);
  });

  test("puts back the zero word that Go's imitation leaves out", async () => {
    const { hex } = await read(boxes.replace(/.*extra header.*\n/, ""));
    expect(hex[3]).toBe(request(5).replace(genl(3), u32(0)));
  });

  test.each([
    ["libmnl-nft.txt", "NFTA_CHAIN_NAME", "c1"],
    ["ethtool-debug.txt", "ETHTOOL_A_HEADER_DEV_NAME", "lo"],
  ])("reads %s", async (name, symbol, value) => {
    expect(fieldsNamed(await decodeAll(textOf(name), { format: "libmnl" }), symbol)).toMatchObject([
      { value },
    ]);
  });
});

describe("libnl", () => {
  test("gives an error its whole length, with the echoed length and body blank", async () => {
    const { hex, frames } = await read(textOf("libnl-acks.txt"));
    const asPrinted = (error) =>
      (error.slice(0, 40) + u32(0) + error.slice(48, 72)).padEnd(error.length, "0");
    expect(hex).toEqual([asPrinted(refusal(0x200)), asPrinted(ack(0x100)), done]);
    expect(frames[0].unreliable).toMatchObject([
      { offset: 20, length: 4, isBlank: true },
      { offset: 36, length: 28, isBlank: true },
    ]);
    const findings = (await decodeAll(textOf("libnl-acks.txt"))).flatMap((one) => one.findings);
    expect(findings.map(({ code }) => code)).toEqual(Array(3).fill("unreliable-bytes"));
  });

  const dump = textOf("libnl-debug-genl.txt");
  test.each([
    ["as printed", dump],
    ["after a log prefix", dump.replace(/^/gm, "hostapd[31]: ")],
    [
      "with a debug line inside",
      dump.replace("  [PADDING]", "DBG<2> nl.c:700 recvmsgs: 20 bytes\n$&"),
    ],
  ])("rebuilds attributes, with direction and protocol, %s", async (_, text) => {
    const messages = await decodeAll(text);
    expect(messages).toMatchObject([
      {
        protocol: "generic",
        role: "request",
        hex: expect.stringMatching(/^14000000.{24}03010000$/),
      },
      { hex: expect.stringMatching(/^.{272}$/), role: "reply", findings: [] },
    ]);
    expect(fieldsNamed(messages, "CTRL_ATTR_FAMILY_NAME")).toMatchObject([{ value: "nlctrl" }]);
  });

  const old = (length, payload, size) =>
    `[HEADER] 16 octets\n.nlmsg_len = ${length}\n.nlmsg_type = 30 <0x1e>\n.nlmsg_flags = 5 <>\n.nlmsg_seq = 7\n.nlmsg_pid = -16\n[PAYLOAD] ${size} octets\n` +
    rows(payload, 18, (row, text) => `${spelled(row, " ")} ${text.replaceAll("...", "\u2026")}`);

  test("reads the old layout", async () => {
    expect((await read(old(36, request(5).slice(32), 20))).hex).toEqual([request(5)]);
  });

  test("takes the byte order from the payload", async () => {
    const payload = "030100000008000300000005";
    expect((await read(old(28, payload, 12))).hex).toEqual([
      `0000001c001e000500000007fffffff0${payload}`,
    ]);
  });

  test("ends a message where a section lacks rows", async () => {
    const { hex, warnings } = await read(dump.replace(/ {4}6e 6c.*\n/, ""));
    expect(hex[1]).toHaveLength(48);
    expect(warnings).toEqual([expect.stringMatching(/7 bytes of this section/)]);
  });
});

describe("Go", () => {
  const whole = message({ type: 30, flags: 0x405, seq: 7, port: 12 }, genl(3), attr(2, str("a}]")));
  const data = whole.slice(32);
  const fields = "Length:28 Type:unknown(30) Flags:request|acknowledge|0x400 Sequence:7 PID:12";
  const debug = `nl: send: {Header:{${fields}} Data:[${spelled(data, " ", String)}]}`;

  test.each([
    ["%+v", debug],
    ["%+v, wrapped", debug.replace(/.{44}/g, "$&\n")],
    ["%v", `{{28 unknown(30) request|acknowledge|0x400 7 12} [${spelled(data, " ", String)}]}`],
    [
      "%#v",
      `netlink.Message{Header:netlink.Header{Length:0x1c, Type:0x1e, Flags:0x405, Sequence:0x7, PID:0xc}, Data:[]uint8{${data.replace(/0?(.{1,2}?)(?=(?:..)*$)/g, "0x$1, ")}}}`,
    ],
    ["%q", String.raw`dropped {${fields}}, "\x03\x01\x00\x00\b\x00\x02\x00a}]\x00"`],
    [
      "syscall's struct",
      `{Header:{Len:28 Type:30 Flags:1029 Seq:7 Pid:12} Data:"${escaped(data)}"}`,
    ],
    [
      "JSON",
      JSON.stringify({
        Header: { Length: 28, Type: 30, Flags: 1029, Sequence: 7, PID: 12 },
        Data: bytesOf(data).toString("base64"),
      }),
    ],
    [
      "spew",
      ` Header: (netlink.Header) {\n  Length: (uint32) 28,\n  Type: (netlink.HeaderType) unknown(30),\n  Flags: (netlink.HeaderFlags) request|acknowledge|0x400,\n  Sequence: (uint32) 7,\n  PID: (uint32) 12\n },\n Data: ([]uint8) (len=12 cap=12) {\n  00000000  ${spelled(data, " ")}  |........a}].|\n }`,
    ],
  ])("reads %s", async (_, text) => {
    expect(await read(text)).toMatchObject({ format: "go", hex: [whole], warnings: [] });
  });

  test("works out the length of a message that is not yet sent", async () => {
    const { hex, frames } = await read(debug.replace("Length:28", "Length:0"));
    expect(hex).toEqual([whole]);
    expect(frames[0]).toMatchObject({ toKernel: true, unreliable: [{ offset: 0, length: 4 }] });
  });
});

test("netd's body goes on over lines, and its pointers are no bytes", async () => {
  const prefix = "03-14 09:26:53.589   612   640 W Netd    : ";
  const header =
    "nlmsghdr[len: 0x40, type: 0x2, flags: 0x200, seq: 0x7, pid: 0xfffffff0] Slice[base: 0x7b3c40e010, limit: 0x7b3c40e040, size: 0x30] ";
  const text = `${prefix}unexpected: ${header}${rows(refusal(0x200).slice(32), 32, (row) => row).replace("\n", `\n${prefix}`)}\n`;
  expect((await read(text + text)).hex).toEqual([refusal(0x200), refusal(0x200)]);
});

describe("ifupdown2", () => {
  const debug = textOf("ifupdown2-debug.txt");
  // As strace dumped them in the same run.
  const sent = "1800000016000103010000006c4200000200000000000000";
  const received =
    "4c00000014000200010000006c420000020880fe01000000080001007f000001080002007f000001" +
    "070003006c6f0000080008008000000014000600ffffffffffffffffa8dc0200a8dc0200";

  test("gives the bytes that were sent and received", async () => {
    expect(await read(debug)).toMatchObject({
      format: "ifupdown2",
      hex: [sent, received],
      warnings: [],
    });
  });

  test("says where rows are left out", async () => {
    const { hex, warnings } = await read(debug.replace(/^ +(?:9|10): .*\n/gm, ""));
    expect(hex).toEqual([sent, received.slice(0, 64), received.slice(80)]);
    expect(warnings).toEqual([expect.stringMatching(/^Line 29, .*lacks 2 rows/)]);
  });
});
