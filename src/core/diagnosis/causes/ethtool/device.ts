// An ethtool request for a device that is not there, or whose driver lacks the operation.
import type { Candidate, Refused } from "../explainer.ts";
import { noSuchIndex, noSuchName } from "../links/missing.ts";
import { isLoopback, shownIn, whatItIs } from "../links/naming.ts";
import { bitsetsOf, bitsOf } from "./bitsets.ts";
import { deviceOf, headerOf, lastReply, subjectOf } from "./replies.ts";

export function missingDevice(refused: Refused): Candidate | undefined {
  if (refused.errno !== "ENODEV") return undefined;
  const header = headerOf(refused.request);
  const index = header?.field("ETHTOOL_A_HEADER_DEV_INDEX");
  const name = header?.field("ETHTOOL_A_HEADER_DEV_NAME");
  const grounds = { says: "no device matches" };
  if (!index) return noSuchName(refused, name, grounds);
  const device = deviceOf(refused);
  const actual = device?.link?.name;
  if (!device?.link || actual === undefined || !name || name.value === actual) {
    const missing = noSuchIndex(refused, index, grounds);
    // Beside a name, an index that the capture does not show may just be another link's.
    return name && missing?.certainty !== "shown" && !refused.says(grounds.says)
      ? undefined
      : missing;
  }
  const row = shownIn(device.link);
  return {
    code: "mismatch",
    says: "ifindex and name do not match",
    certainty: "shown",
    text: `The header names ${String(name.value)} and the index ${device.ifindex}, but that index is ${actual}'s (${refused.cite(row)}).`,
    fix: "Send only the name or only the index.",
    evidence: [row],
    field: index,
  };
}

/** It comes after `missingDevice`. */
export function detachedDevice(refused: Refused): Candidate | undefined {
  const device = refused.errno === "ENODEV" ? deviceOf(refused) : undefined;
  if (!device?.link) return undefined;
  const row = shownIn(device.link);
  return {
    code: "wrong-state",
    text: `${device.name} exists (${refused.cite(row)}), so its driver has probably detached it, as for a suspend, a reset or a failure of the hardware.`,
    fix: "Try again once the device is back, and look in dmesg if it does not come back.",
    evidence: [row],
    field: device.field,
  };
}

/** What each subject's commands are about, and the `ethtool_ops` behind them without `get_` or `set_`. */
const SUBJECTS: Record<string, [what: string, operation?: string]> = {
  LINKINFO: ["link settings", "link_ksettings"],
  LINKMODES: ["link settings", "link_ksettings"],
  DEBUG: ["a message level", "msglevel"],
  WOL: ["Wake-on-LAN", "wol"],
  PRIVFLAGS: ["private flags", "priv_flags"],
  RINGS: ["ring sizes", "ringparam"],
  CHANNELS: ["channels", "channels"],
  COALESCE: ["interrupt coalescing", "coalesce"],
  PAUSE: ["pause frames", "pauseparam"],
  EEE: ["Energy-Efficient Ethernet", "eee"],
  FEC: ["forward error correction", "fecparam"],
  RSS: ["receive-side scaling", "rxfh"],
  MM: ["the MAC merge layer", "mm"],
  MODULE_EEPROM: ["a plug-in module's EEPROM"],
  TUNNEL_INFO: ["tunnel offloads"],
  CABLE_TEST: ["cable tests"],
  CABLE_TEST_TDR: ["cable tests"],
  PLCA: ["PLCA"],
  PSE: ["power over Ethernet"],
};

/** These lead to the same errno where the driver has the operation but not this part of it. */
const OPTIONAL_PARTS =
  /^ETHTOOL_A_(RINGS_(RX_BUF_LEN|TCP_DATA_SPLIT|CQE_SIZE|[RT]X_PUSH\w*|HDS_THRESH)|LINKMODES_(MASTER_SLAVE_CFG|LANES)|PAUSE_STATS_SRC|RSS_CONTEXT)$/;

const WORDS = ["failed to retrieve link settings", "does not report", "No PHY", "No PSE"];

export function unsupportedOperation(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EOPNOTSUPP") return undefined;
  const [what, operation] = SUBJECTS[subjectOf(refused.operation) ?? ""] ?? [];
  const device = deviceOf(refused);
  if (!what || !device) return undefined;
  const { name, link } = device;
  const part = refused.request.root.children.find(
    ({ title, offset }) =>
      OPTIONAL_PARTS.test(title) && (refused.blamedOffset ?? offset) === offset,
  );
  if (part)
    return {
      code: "not-supported",
      says: "not support",
      text: `The driver of ${name} does not support ${part.title}${refused.words ? "" : `, or else ${what} at all`}.`,
      fix: `Leave ${part.title} out.`,
      field: part,
    };
  const isSet = refused.operation.includes("_SET");
  // A bit that the kernel does not know has the same errno.
  const bits = bitsetsOf(refused.request).flatMap(bitsOf);
  const names = bits.flatMap((bit) => bit.string("ETHTOOL_A_BITSET_BIT_NAME") ?? []);
  if (names.length > 0 && refused.words === undefined)
    return {
      code: "one-of",
      text: `Either the driver of ${name} does not support changing ${what}, or the kernel does not know one of these bits: ${names.join(", ")}.`,
      fix: "Read the settings first, and take the bits' names from that reply.",
      field: bits[0]?.root.parent,
    };
  const kind = link && (link.kind || isLoopback(refused, link)) && whatItIs(refused, link);
  const reply = isSet ? lastReply(refused, device) : undefined;
  const subject = kind
    ? `${name} is ${kind} (${refused.cite(shownIn(link))}), and its driver`
    : `The driver of ${name}`;
  const lack = reply
    ? `reports ${what} (${refused.cite(reply.row)}) but cannot make this change`
    : `does not support ${isSet ? "changing " : ""}${what}`;
  return {
    code: "not-supported",
    says: WORDS,
    certainty: bits.length > 0 ? undefined : "shown",
    text: `${subject} ${lack}${operation && !reply ? ` (${isSet ? "set" : "get"}_${operation} in its ethtool_ops)` : ""}.`,
    fix: isSet
      ? `Leave this setting alone on ${name}${kind ? ", or change it on the physical device" : ""}.`
      : `Treat it as a setting that ${name} lacks. The ethtool command asks for several at once, and passes over such answers.`,
    evidence: [kind ? shownIn(link) : undefined, reply?.row],
    field: device.field,
  };
}
