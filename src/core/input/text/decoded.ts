// Pastes that are about netlink but hold none of its bytes, and how to get the bytes instead.
import { STRACE_COMMAND } from "../strace-command.ts";
import type { Remark } from "./reading.ts";

const CAPTURE = `capture them on an nlmon interface, or run ${STRACE_COMMAND}`;

const DECODED: [sign: RegExp, what: string, remedy: string][] = [
  [/nlmsghdr \[len=\d+ type=\(|\brta \[len=\d+/, "FRR's decoded message dump", CAPTURE],
  [
    /\bNetlink(?:Message|Header) \{|\bNlmsghdr \{/,
    "a Rust struct dump",
    "print the buffer with {:02x?}, or paste one of its arrays by itself",
  ],
  [
    /['"]attrs['"]: \[/,
    "a message that pyroute2 has decoded",
    "print the bytes of its data attribute",
  ],
  [
    /^\s{0,8}\[ (?:payload|meta|cmp|immediate|lookup|counter|ct|bitwise) /m,
    "the output of nft --debug=netlink",
    "nft --debug=mnl prints them",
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
