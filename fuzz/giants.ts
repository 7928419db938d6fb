// Inputs within the limits, in the shapes that would take a quadratic reader hours.
import { Buffer } from "node:buffer";
import { attr, genl, message, pcap as usualPcap, str, u16, u32 } from "../src/testing/build.ts";

const TEN_MB = 10_000_000;
const MILLION = 1_000_000;

const line =
  (unit: string, start = "", end = "") =>
  () =>
    start + unit.repeat(TEN_MB / unit.length) + end;

export const LONG_LINES: Record<string, () => string> = {
  "hex digits": line("ab"),
  "spaced hex": line("0a "),
  zeros: line("0"),
  spaces: line(" ", "x", "x"),
  letters: line("z"),
  words: line("word "),
  "an array": line("0x1, ", "{", "}"),
  "opening brackets": line("[{("),
  quotes: line('"'),
  backslashes: line("\\", '"'),
  escapes: line("\\x01", '"'),
  "opening comments": line("/* "),
  "terminal escapes": line("\x1b["),
  "a strace call": line("{nla_len=4, ", "sendto(3, [{nlmsg_len=16, "),
  "a strace string": line("a", 'sendto(3, [{nlmsg_len=16, nlmsg_type="', '"}], 16, 0) = 16'),
  "a strace buffer": line("\\x01", 'sendto(3, "', '", 16, 0) = 16'),
  "a dump's row": line("00 ", "00000000: "),
  "Go's headers": line("{Header:{Length:"),
  "a dict's attributes": line("('RTA_OIF', 2), ", "{'attrs': ["),
  "dicts that never close": line("{'attrs': [x "),
  "FRR's attributes": line(
    "rta [len=4 type=(1)] ",
    "nlmsghdr [len=99 type=(16) flags=(0) seq=0 pid=0] ",
  ),
  "a rule's expressions": line("[ meta load mark => reg 1 ] "),
  "expressions that never close": line("[ cmp eq reg 1 "),
  "a set's elements": line("element 00000001  : 0 [end]\t"),
  "ethtool's attributes": line("ETHTOOL_A_HEADER_FLAGS = 1\n", "ETHTOOL_MSG_WOL_GET\n"),
  "a uevent's properties": line(" KEY=value", "add@/devices ACTION=add"),
  "Rust's structs": line("LinkMessage { nlas: [Address([1, 2]) "),
  "a link": line("A", "#share="),
  "numbers in a column": line("0000000\n", "len=\n"),
  "line breaks": line("\n", "x", "x"),
};

/** With a snap length that lets frames of any size through. */
function pcap(protocol: number, ...frames: string[]): Uint8Array {
  return usualPcap(protocol, ...frames).fill(0xff, 16, 20);
}

const link = (body: string) => pcap(0, message({ type: 16, flags: 1 }, "00".repeat(16), body));
const route = (body: string) => message({ type: 24 }, "02000000fe00000100000000", body);
const each = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join("");

export const LARGE_CAPTURES: Record<string, () => Uint8Array> = {
  "a million attributes": () => link(attr(999).repeat(MILLION)),
  "attributes that are all wrong": () => link(attr(4).repeat(MILLION / 4)),
  "attributes that look for a selector": () => link(attr(26, attr(2)).repeat(MILLION / 10)),
  "a route with many gateways": () => pcap(0, route(attr(5, u32(1)).repeat(MILLION / 4))),
  "nests 16,000 deep": () => link(each(16_000, (i) => u16(64_000 - 4 * i) + u16(0x83e7))),
  "a bitmap of half a million bits": () => {
    const bits = attr(4, "55".repeat(64_000));
    const name = attr(1, u16(30)) + attr(2, str("ethtool"));
    return pcap(
      16,
      message({ type: 16 }, genl(1), name),
      message({ type: 30 }, genl(11), attr(0x8003, attr(1), attr(2, u32(512_000)), bits)),
    );
  },
  "a million messages over all generic ids": () =>
    pcap(
      16,
      each(MILLION, (i) => message({ type: 17 + (i % 65_000) }, genl(1), attr(1, u32(i)))),
    ),
  "one generic id that keeps changing its name": () =>
    pcap(
      16,
      each(
        MILLION / 10,
        (i) =>
          message({ type: 16 }, genl(1), attr(1, u16(30)), attr(2, str(`f${i}`))) +
          message({ type: 30 }, genl(1)),
      ),
    ),
  "unanswered requests of one number": () =>
    pcap(0, message({ type: 18, flags: 0x305, seq: 1 }, "00".repeat(16)).repeat(MILLION / 4)),
  "an interface that keeps changing its name": () =>
    pcap(
      0,
      each(MILLION / 10, (i) =>
        message({ type: 16 }, u32(0), u32(1), u32(0), u32(0), attr(3, str(`e${i}`))),
      ) + route(attr(4, u32(1))),
    ),
  "a uevent with many keys": () =>
    pcap(15, Buffer.from(`add@/\0${"K=v\0".repeat(MILLION / 4)}`).toString("hex")),
};
