// Follows which descriptors are netlink sockets, and of which protocol.
import { protocolNumber } from "../../../spec/protocols.ts";
import type { SocketOptions } from "../../frame.ts";
import { descriptorOf, resultOf, type Call } from "./call.ts";

export interface Socket {
  /** Undefined where the trace does not tell. */
  isNetlink?: boolean;
  protocol?: number;
  /** Replaced at each change, so that datagrams can share it. */
  options?: SocketOptions;
  /** Its last datagram was netlink. A trace that leaves out `socket` may since have reused its number. */
  wasNetlink?: boolean;
  /** The error of the last receive, until a datagram has carried it. */
  receiveError?: string;
}

/** By their numbers in linux/netlink.h. */
const OPTIONS = new Map<number, keyof SocketOptions>([
  [10, "NETLINK_CAP_ACK"],
  [11, "NETLINK_EXT_ACK"],
  [12, "NETLINK_GET_STRICT_CHK"],
]);
const ALL_OFF: SocketOptions = Object.fromEntries(
  [...OPTIONS.values()].map((name) => [name, false]),
);
/** The level is SOL_NETLINK, and the value an int, its bytes in old versions, or only its address. */
const SET_OPTION =
  /,\s*(?:SOL_NETLINK|0x10e|270)\b[^,]*,\s*(\w+)[^,]*,\s*(?:\[(-?\d+)\]|"([^"]{1,40})")?/;

const NETLINK_FAMILY = /^(?:[AP]F_NETLINK|[AP]F_ROUTE|0x10\b|16\b)/;

const protocolOf = (name: string) =>
  protocolNumber(/^0x/.test(name) ? String(Number(name)) : name.replace("INET_DIAG", "SOCK_DIAG"));

/** How -y and -yy name a socket whose protocol they do not know. */
const INODE = /^\d+<(?:socket|NETLINK):\[(\d+)\]/;

export class Sockets {
  private readonly byProcess = new Map<string, Socket>();
  /** Threads share descriptors, and strace gives each its own pid. */
  private readonly byDescriptor = new Map<string, Socket>();
  /** An inode stays the same through fork and dup. */
  private readonly byInode = new Map<string, Socket>();
  /** Those whose creation the trace shows, so that it has missed none of their options. */
  private readonly created = new WeakSet<Socket>();

  /** Notes what a call opens, closes or sets. */
  follow(call: Call): void {
    const { name, pid } = call;
    if (name === "close") {
      this.byProcess.delete(`${pid} ${descriptorOf(call)}`);
      this.byDescriptor.delete(descriptorOf(call));
    } else if (/^(?:socket|open|openat|accept4?)$/.test(name)) this.open(call);
    else if (/^(?:bind|getsockname|setsockopt)$/.test(name)) this.setUp(call);
  }

  /** What the trace has shown of a call's descriptor. `state` is the same object for each of its calls. */
  of(call: Call): Pick<Socket, "isNetlink" | "protocol"> & { state: Socket } {
    const state = this.stateOf(call);
    // -y and -yy describe the descriptor in each call.
    const [, kind, protocol] = /^\d+<([^:>]{1,200})(?::\[([A-Z_]+):)?/.exec(call.text) ?? [];
    if (kind !== undefined && !/^socket$/i.test(kind))
      return {
        isNetlink: kind === "NETLINK",
        protocol: protocol ? protocolOf(protocol) : state.protocol,
        state,
      };
    const family = /sa_family=([^,}]{1,40})/.exec(call.text)?.[1];
    if (family !== undefined && NETLINK_FAMILY.test(family))
      return { isNetlink: true, protocol: state.protocol, state };
    const isOwn = this.byProcess.get(`${call.pid} ${descriptorOf(call)}`) === state;
    const isSure = isOwn || INODE.test(call.text);
    return { isNetlink: isSure ? state.isNetlink : undefined, protocol: state.protocol, state };
  }

  private stateOf(call: Call): Socket {
    const descriptor = descriptorOf(call);
    const known =
      this.byInode.get(INODE.exec(call.text)?.[1] ?? "") ??
      this.byProcess.get(`${call.pid} ${descriptor}`) ??
      this.byDescriptor.get(descriptor);
    if (known) return known;
    const socket = {};
    this.byProcess.set(`${call.pid} ${descriptor}`, socket);
    return socket;
  }

  private open({ name, text, pid }: Call): void {
    const [, result = "", descriptor] = /\) += ((\d+)\S*)/.exec(text) ?? [];
    if (!descriptor) return;
    const isNetlink = name === "socket" && NETLINK_FAMILY.test(text);
    const protocol = isNetlink
      ? protocolOf(/^[^,]*,[^,]*,\s*(\w+)/.exec(text)?.[1] ?? "")
      : undefined;
    const socket = { isNetlink, protocol };
    this.created.add(socket);
    this.byProcess.set(`${pid} ${descriptor}`, socket);
    if (isNetlink) this.byDescriptor.set(descriptor, socket);
    else this.byDescriptor.delete(descriptor);
    const inode = INODE.exec(result)?.[1];
    if (inode && isNetlink) this.byInode.set(inode, socket);
  }

  private setUp(call: Call): void {
    const { state, isNetlink } = this.of(call);
    if (isNetlink === false) return;
    // A trace that has such a call was not told to leave setsockopt out.
    if (this.created.has(state)) state.options ??= ALL_OFF;
    const [, name, number, bytes] =
      (call.name === "setsockopt" && SET_OPTION.exec(call.text)) || [];
    const option = OPTIONS.get(Number(name)) ?? [...OPTIONS.values()].find((one) => one === name);
    const result = resultOf(call);
    if (!option || (result !== undefined && result < 0)) return;
    const value = result === undefined ? undefined : (number ?? bytes);
    state.options = {
      ...state.options,
      [option]: value === undefined ? value : /[1-9a-f]/.test(value),
    };
  }
}
