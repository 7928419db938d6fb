// What a trace says of the system call that sent or got a message, and of its socket.
import { counted, grouped } from "../../bytes/text.ts";
import type { Capture } from "../../capture/capture.ts";
import { ackOf } from "../../decode/ack.ts";
import type { Field } from "../../decode/field.ts";
import { finding, type Finding } from "../../decode/finding.ts";
import type { CallFacts, SocketOptions } from "../../input/frame.ts";
import { HEADER_SIZE, NLM_F_ACK_TLVS } from "../../wire/header.ts";

/** A call is no part of the message's bytes. */
const NO_BYTES = { offset: 0, length: 0 };

/** What netlink_sendmsg() and netlink_unicast() mean by an errno, and what to do about it. */
const SEND_ERRORS = new Map<string, [meaning: string, advice: string]>([
  [
    "ECONNREFUSED",
    [
      "no socket takes messages at the port that it was sent to",
      "Send to nl_pid 0 for the kernel, and check that this network namespace has the protocol.",
    ],
  ],
  [
    "EPERM",
    [
      "it went to a multicast group or another process, which takes CAP_NET_ADMIN",
      "Set nl_pid and nl_groups to 0 in the address that you send to.",
    ],
  ],
  [
    "EMSGSIZE",
    [
      "the datagram is larger than the socket's send buffer",
      "Enlarge the buffer (SO_SNDBUF or SO_SNDBUFFORCE), or send fewer messages at once.",
    ],
  ],
  [
    "ENOBUFS",
    ["the kernel had no memory for the datagram", "Send fewer messages at once, or try again."],
  ],
  [
    "EAGAIN",
    [
      "the receiver's queue is full, and the call would not wait",
      "Try again when the receiver has read.",
    ],
  ],
  [
    "EINVAL",
    [
      "the address is no whole sockaddr_nl, or the control data is wrong",
      "Pass a sockaddr_nl with nl_family AF_NETLINK, and its full size.",
    ],
  ],
  ["EOPNOTSUPP", ["netlink has no MSG_OOB", "Clear MSG_OOB in the call's flags."]],
  [
    "EACCES",
    ["a security module, such as SELinux, forbids it", "Look for the denial in the audit log."],
  ],
  ["EFAULT", ["a buffer is not in the program's memory", "Check the pointers and their lengths."]],
  ["EBADF", ["the descriptor is not open", "Check whether the socket was closed before."]],
]);

/** The kernel goes by the options that the socket had when the request was sent. */
export function socketOptionsOf(capture: Capture, row: number): SocketOptions | undefined {
  const { index } = capture;
  const own = index.call(row)?.options;
  return own && (index.call(capture.requestOf(row) ?? row)?.options ?? own);
}

export function callFindings(capture: Capture, row: number, root: Field): Finding[] {
  const { index } = capture;
  const call = index.call(row);
  if (!call) return [];
  const { sendError, earlierReceiveError, truncated } = call;
  const isFirst = capture.frameOffset(row) === 0;
  const isLast = row + 1 === index.count || index.frameStart[row + 1] !== index.frameStart[row];
  return [
    earlierReceiveError && isFirst ? failedReceive(earlierReceiveError) : undefined,
    sendError ? failedSend(sendError) : undefined,
    truncated && isLast ? smallBuffer(truncated, root) : undefined,
    socketOptionsOf(capture, row)?.NETLINK_EXT_ACK === false ? mutedRefusal(root) : undefined,
  ].filter((found) => found !== undefined);
}

function failedSend(errno: string): Finding {
  const [meaning, advice] = SEND_ERRORS.get(errno) ?? [];
  const text = `The send failed with ${errno}${meaning ? `, which usually means that ${meaning}` : ""}. The kernel did not act on this message.`;
  return { ...finding("error", "send-failed", NO_BYTES, text), ...(advice && { advice }) };
}

function failedReceive(errno: string): Finding {
  const failed = `The last receive on this socket before this message failed with ${errno}`;
  if (errno !== "ENOBUFS") return finding("warning", "receive-failed", NO_BYTES, `${failed}.`);
  const text = `${failed}: its buffer was full, and the kernel dropped messages.`;
  return finding("warning", "no-buffer-space", NO_BYTES, text);
}

function smallBuffer(
  { kept, size }: NonNullable<CallFacts["truncated"]>,
  { length }: Field,
): Finding {
  const whole = size === undefined ? "a longer datagram" : `a datagram of ${grouped(size)}`;
  const text = `The program's buffer took ${counted(kept, "byte")} of ${whole} (MSG_TRUNC), and the kernel dropped the rest.`;
  return finding("error", "buffer-too-small", { offset: length, length: 0 }, text);
}

function mutedRefusal(root: Field): Finding | undefined {
  if (!ackOf(root)?.errno || (root.context.header?.flags ?? 0) & NLM_F_ACK_TLVS) return undefined;
  const text =
    "The socket has not set NETLINK_EXT_ACK, so the kernel could not say why it refused.";
  return finding("note", "no-extended-ack", { offset: HEADER_SIZE, length: 4 }, text);
}
