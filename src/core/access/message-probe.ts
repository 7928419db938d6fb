// Probes for whole messages: netlink's own headers, then the family's part.
import type { Identity } from "../decode/context.ts";
import { bodyOffset } from "../decode/identify.ts";
import type { Family, RecordLayout } from "../spec/model.ts";
import { GENERIC } from "../spec/protocols.ts";
import {
  ECHO_OFFSET,
  HEADER_SIZE,
  NLM_F_ACK_TLVS,
  NLMSG_DONE,
  NLMSG_ERROR,
} from "../wire/header.ts";
import type { Probe, Prober } from "./probe.ts";
import type { Scan } from "./scan.ts";
import { Scope } from "./scope.ts";

/** Messages that no spec describes share one kind, whatever their protocol. */
export type MessageProbe = (start: number, end: number, protocol: number) => boolean;

/** For the messages of one kind that have a header. Null where they cannot hold the field. */
export function messageProbe(
  prober: Prober,
  control: Family,
  { spec, isControl, toKernel, familyName }: Identity & { toKernel: boolean },
): MessageProbe | null {
  const { scan, path } = prober;
  const step = path.firstStep(familyName);
  const record = (layout: RecordLayout) =>
    prober.record(new Scope(layout, { toKernel, operation: spec?.name }), step);
  const [header, generic] = ["nlmsghdr", "genlmsghdr"].map((name) =>
    record({ kind: "record", struct: control.structs.get(name) }),
  );
  const body = spec && record(spec.layout);
  // In `rt-link.nlmsg_len`, only the tree knows the family of an echoed header.
  const asksForEcho = path.last > 0 && path.steps[path.last]?.startsWith("nlmsg-");
  if (isControl) return asksForEcho ? scan.giveUp : controlProbe(scan, header, body);
  if (!header && !generic && !body) return null;
  return (start, end, protocol) => {
    const at = Math.min(start + bodyOffset(protocol), end);
    return (
      header?.(start, start + HEADER_SIZE) === true ||
      (protocol === GENERIC && generic?.(start + HEADER_SIZE, at) === true) ||
      body?.(at, end) === true
    );
  };
}

/** Plain acks and dones come by the hundred thousand. Those that echo or explain more are left to the tree. */
function controlProbe(scan: Scan, header: Probe | undefined, body: Probe | undefined): Probe {
  return (start, end) => {
    const type = scan.view.u16(start + 4, scan.little);
    const echo = start + ECHO_OFFSET;
    const isPlain =
      end === (type === NLMSG_ERROR ? echo + HEADER_SIZE : echo) &&
      !(scan.view.u16(start + 6, scan.little) & NLM_F_ACK_TLVS);
    if (!isPlain || (type !== NLMSG_ERROR && type !== NLMSG_DONE)) return scan.giveUp();
    if (header?.(start, start + HEADER_SIZE) || body?.(start + HEADER_SIZE, echo)) return true;
    return type === NLMSG_ERROR && header?.(echo, end) === true;
  };
}
