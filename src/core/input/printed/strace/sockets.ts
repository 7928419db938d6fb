// Follows which descriptors are netlink sockets, and of which protocol.
import { protocolNumber } from "../../../spec/protocols.ts";
import { descriptorOf, type Call } from "./call.ts";

export interface Socket {
  /** Undefined where the trace does not tell. */
  isNetlink?: boolean;
  protocol?: number;
}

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

  /** Notes what a call opens or closes. */
  follow(call: Call): void {
    const { name, text, pid } = call;
    if (name === "close") {
      this.byProcess.delete(`${pid} ${descriptorOf(call)}`);
      this.byDescriptor.delete(descriptorOf(call));
    }
    if (!/^(?:socket|open|openat|accept4?)$/.test(name)) return;
    const [, result = "", descriptor] = /\) += ((\d+)\S*)/.exec(text) ?? [];
    if (!descriptor) return;
    const isNetlink = name === "socket" && NETLINK_FAMILY.test(text);
    const protocol = isNetlink
      ? protocolOf(/^[^,]*,[^,]*,\s*(\w+)/.exec(text)?.[1] ?? "")
      : undefined;
    this.byProcess.set(`${pid} ${descriptor}`, { isNetlink, protocol });
    if (isNetlink) this.byDescriptor.set(descriptor, { protocol });
    else this.byDescriptor.delete(descriptor);
    const inode = INODE.exec(result)?.[1];
    if (inode && isNetlink) this.byInode.set(inode, { isNetlink, protocol });
  }

  of(call: Call): Socket {
    const descriptor = descriptorOf(call);
    const known =
      this.byInode.get(INODE.exec(call.text)?.[1] ?? "") ??
      this.byProcess.get(`${call.pid} ${descriptor}`) ??
      this.byDescriptor.get(descriptor);
    // -y and -yy describe the descriptor in each call.
    const [, kind, protocol] = /^\d+<([^:>]{1,200})(?::\[([A-Z_]+):)?/.exec(call.text) ?? [];
    if (kind !== undefined && !/^socket$/i.test(kind))
      return {
        isNetlink: kind === "NETLINK",
        protocol: protocol ? protocolOf(protocol) : known?.protocol,
      };
    const family = /sa_family=([^,}]{1,40})/.exec(call.text)?.[1];
    if (family !== undefined && NETLINK_FAMILY.test(family)) return { ...known, isNetlink: true };
    return known ?? {};
  }
}
