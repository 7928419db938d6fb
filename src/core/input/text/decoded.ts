// Pastes that are about netlink but hold none of its bytes, and how to get the bytes instead.
import { STRACE_COMMAND } from "../strace-command.ts";
import type { Remark } from "./reading.ts";

const CAPTURE = `capture them on an nlmon interface, or run ${STRACE_COMMAND}`;

const DECODED: [sign: RegExp, what: string, remedy: string][] = [
  [
    /\b(?:rta|linkinfo) \[len=\d+/,
    "a part of FRR's message dump",
    `paste it from its nlmsghdr line on, or ${CAPTURE}`,
  ],
  [
    /\berror: [^,\n]{1,80}, type=\w{1,40}\(\d+\), seq=\d+/,
    "FRR's log line about a refusal",
    `turn on "debug zebra kernel msgdump", or ${CAPTURE}`,
  ],
  [
    /\bnl\(len:\d+,\s{1,80}type=\d/,
    "a header from Open vSwitch's log",
    `capture them on an nlmon interface, or attach to ovs-vswitchd with ${STRACE_COMMAND.replace("COMMAND", "-p PID")}`,
  ],
  [
    /\bnetlink (?:error|warning): /,
    "an error message",
    `ethtool --debug 0x10 prints the request; for any program, ${CAPTURE}`,
  ],
  [
    /['"](?:attrs|sequence_number|ipdb_scope)['"]: |[([]u?'[A-Z]{2,12}_[A-Z\d_]{2,60}', /,
    "what pyroute2 has decoded, in part or in names that no spec has",
    "print msg.data[msg.offset : msg.offset + msg.length].hex()",
  ],
  [
    /\bETHTOOL_A_\w{1,60} = /,
    "a part of a message that ethtool has decoded",
    `paste it from its ETHTOOL_MSG line on, or ${CAPTURE}`,
  ],
  [
    /bytes leftover after parsing attributes|attribute type \d+ has an invalid length/,
    "a kernel log line about a request",
    CAPTURE,
  ],
  [
    /\{(?:nla_len|ifi_family|rtm_family|ifa_family)=|\b[AP]F_NETLINK\b.{0,200}\) += /,
    "strace output",
    `to get them, run ${STRACE_COMMAND}`,
  ],
  [/RTNETLINK answers:|nl: recv: err:/, "an error message", CAPTURE],
  [
    /^Linux (?:netlink|rtnetlink) \(/m,
    "Wireshark's decoded tree",
    "copy the packet with Copy, as Hex Dump, or open the capture file",
  ],
];

export function alreadyDecoded(text: string): Remark | undefined {
  for (const [sign, what, remedy] of DECODED) {
    const index = text.search(sign);
    if (index >= 0)
      return { index, text: `this is ${what}, without the message's bytes; ${remedy}` };
  }
  return undefined;
}
