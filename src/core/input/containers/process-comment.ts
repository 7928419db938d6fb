// Who sent or got a packet, as a pcapng comment: "sent by ip[4711]". Wireshark shows it too.
import type { Frame, Process } from "../frame.ts";

const COMMENT = /^(sent|received) by (.{0,64})\[(\d{1,10})\]$/s;

export const processComment = ({ name, pid }: Process, toKernel: boolean): string =>
  `${toKernel ? "sent" : "received"} by ${name}[${pid}]`;

/** Undefined for any other comment. */
export function readProcessComment(
  comment: string,
): Required<Pick<Frame, "process" | "toKernel">> | undefined {
  const [, verb, name = "", pid] = COMMENT.exec(comment) ?? [];
  return verb ? { process: { pid: Number(pid), name }, toKernel: verb === "sent" } : undefined;
}
