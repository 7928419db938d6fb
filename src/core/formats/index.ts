import { toBase64 } from "../bytes/base64.ts";
import type { FormatName } from "../spec/format-names.ts";
import {
  addressMask,
  hardwareAddress,
  ipAddress,
  linkAddress,
  paddedIpv4,
  uuid,
} from "./addresses.ts";
import { auditRule } from "./audit-rule.ts";
import { byteBitmap } from "./byte-bitmap.ts";
import { countedArrays } from "./counted-arrays.ts";
import type { ValueFormat } from "./format.ts";
import { highToLow } from "./high-to-low.ts";
import { mplsLabels, stringList } from "./lists.ts";
import {
  bitmap,
  errno,
  hex,
  ifindex,
  messageCommand,
  messageFlags,
  messageType,
  tcHandle,
} from "./numbers.ts";
import { recordsOrBytes } from "./records-or-bytes.ts";
import { segmentList } from "./segment-list.ts";
import { unixPath } from "./unix-path.ts";
import { waitStatus } from "./wait-status.ts";
import { sequence } from "./sequence.ts";
import { tcU32Handle, tcVerdict } from "./traffic-control.ts";

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Bytes that are usually text, such as an SSID. NULs are part of it, and what is not UTF-8 stays bytes. */
const text: ValueFormat = {
  gives: "string",
  read(field) {
    try {
      return { kind: "string", value: utf8.decode(field.payload) };
    } catch {
      return { kind: "bytes" };
    }
  },
};

/** Longer than this it is no key, and shows as other bytes do. */
const LONGEST_KEY = 64;

const base64: ValueFormat = {
  text: ({ payload }) => (payload.length <= LONGEST_KEY ? toBase64(payload) : undefined),
};

export const FORMATS: Record<FormatName, ValueFormat> = {
  hex,
  mac: hardwareAddress,
  fddi: hardwareAddress,
  ipv4: ipAddress,
  ipv6: ipAddress,
  "ipv4-or-v6": ipAddress,
  uuid,
  "address-mask": addressMask,
  "audit-rule": auditRule,
  base64,
  bitmap,
  "byte-bitmap": byteBitmap,
  "counted-arrays": countedArrays,
  errno,
  "high-to-low": highToLow,
  ifindex,
  "link-address": linkAddress,
  "message-command": messageCommand,
  "message-flags": messageFlags,
  "message-type": messageType,
  "mpls-labels": mplsLabels,
  "padded-ipv4": paddedIpv4,
  "records-or-bytes": recordsOrBytes,
  sequence,
  "segment-list": segmentList,
  "string-list": stringList,
  "tc-handle": tcHandle,
  "tc-u32-handle": tcU32Handle,
  "tc-verdict": tcVerdict,
  text,
  "unix-path": unixPath,
  "wait-status": waitStatus,
};
