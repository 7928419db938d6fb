// The 32-bit names of qdiscs and classes. linux/pkt_sched.h has these as macros, which no spec holds.

export const TC_H_ROOT = 0xffffffff;
/** The parent of ingress and clsact. */
export const TC_H_INGRESS = 0xfffffff1;
/** Their handle, ffff: */
export const INGRESS_HANDLE = 0xffff0000;
/** The two classes of clsact, which filters hang from. */
export const [INGRESS_HOOK, EGRESS_HOOK] = [0xfffffff2, 0xfffffff3];
/** In tcm_ifindex: tcm_parent is the index of a shared block. */
export const TCM_IFINDEX_MAGIC_BLOCK = 0xffffffff;

/** TC_H_MAJ: the handle of the qdisc that a class belongs to. */
export const majorOf = (handle: number): number => (handle & 0xffff0000) >>> 0;
export const minorOf = (handle: number): number => handle & 0xffff;

/** As tc prints it: "1:", "1:10", "root". */
export function handleText(handle: number): string {
  if (handle === TC_H_ROOT) return "root";
  const minor = minorOf(handle) ? minorOf(handle).toString(16) : "";
  return `${handle >>> 16 || !minor ? (handle >>> 16).toString(16) : ""}:${minor}`;
}

export const parentText = (parent: number): string =>
  parent === TC_H_ROOT ? "root" : `parent ${handleText(parent)}`;

/** The groups that qdiscs, classes and filters share: all of a device, and all that one qdisc holds. */
export const onDevice = (ifindex: number): string => `dev ${ifindex}`;
export const inQdisc = (ifindex: number, handle: number): string =>
  `in ${ifindex} ${majorOf(handle)}`;
