// The options of the socket that sent or got a message, as far as a trace shows them.
import type { Capture } from "../capture/capture.ts";
import type { SocketOptions } from "../input/frame.ts";

/** Null where it is not known. */
export type Socket = Record<keyof SocketOptions, boolean | null>;

export function socketOf({ index }: Capture, row: number): Socket | undefined {
  const options = index.call(row)?.options;
  return (
    options && {
      NETLINK_EXT_ACK: options.NETLINK_EXT_ACK ?? null,
      NETLINK_GET_STRICT_CHK: options.NETLINK_GET_STRICT_CHK ?? null,
      NETLINK_CAP_ACK: options.NETLINK_CAP_ACK ?? null,
    }
  );
}

/** "NETLINK_EXT_ACK on, NETLINK_GET_STRICT_CHK off, NETLINK_CAP_ACK unknown". */
export const socketText = (socket: Socket): string =>
  Object.entries(socket)
    .map(([name, isOn]) => `${name} ${isOn === null ? "unknown" : isOn ? "on" : "off"}`)
    .join(", ");

/** "socket with EXT_ACK". */
export function socketBrief(socket: Socket): string {
  const set = Object.entries(socket).flatMap(([name, isOn]) => (isOn ? name : []));
  if (set.length > 0) return `socket with ${set.join(", ").replaceAll("NETLINK_", "")}`;
  return socket.NETLINK_EXT_ACK === false ? "socket without EXT_ACK" : "socket options";
}
