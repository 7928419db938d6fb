// What a trace said of a packet's system call, as a pcapng comment that people can read too:
// "call: send failed with EPERM; NETLINK_EXT_ACK on".
import type { CallFacts, SocketOptions } from "../frame.ts";

const PREFIX = "call: ";

export function callComment({
  sendError,
  earlierReceiveError,
  truncated,
  leftOut,
  options,
}: CallFacts): string {
  const clauses = [
    sendError && `send failed with ${sendError}`,
    earlierReceiveError && `earlier receive failed with ${earlierReceiveError}`,
    truncated &&
      `truncated to ${truncated.kept}${truncated.size ? ` of ${truncated.size}` : ""} bytes`,
    leftOut && `${leftOut} more bytes left out`,
    ...Object.entries<boolean | undefined>({ ...options }).map(
      ([name, isOn]) => isOn !== undefined && `${name} ${isOn ? "on" : "off"}`,
    ),
  ];
  return PREFIX + clauses.filter(Boolean).join("; ");
}

/** Undefined for any other comment. */
export function readCallComment(comment: string): CallFacts | undefined {
  if (!comment.startsWith(PREFIX)) return undefined;
  const call: CallFacts = {};
  for (const clause of comment.slice(PREFIX.length).split("; ")) {
    const [, verb, error] =
      /^(send|earlier receive) failed with (E[A-Z\d_]{1,30})$/.exec(clause) ?? [];
    if (error) call[verb === "send" ? "sendError" : "earlierReceiveError"] = error;
    const [, kept, size] = /^truncated to (\d{1,10})(?: of (\d{1,10}))? bytes$/.exec(clause) ?? [];
    if (kept) call.truncated = { kept: Number(kept), ...(size && { size: Number(size) }) };
    const [, leftOut] = /^(\d{1,10}) more bytes left out$/.exec(clause) ?? [];
    if (leftOut) call.leftOut = Number(leftOut);
    const [, option, state] =
      /^(NETLINK_(?:EXT_ACK|GET_STRICT_CHK|CAP_ACK)) (on|off)$/.exec(clause) ?? [];
    if (option) (call.options ??= {})[option as keyof SocketOptions] = state === "on";
  }
  return call;
}
