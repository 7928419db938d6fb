// Every format by its name. Code outside this folder asks a format, and never tests its name.
import type { FormatName } from "../spec/format-names.ts";
import type { FieldSpec } from "../spec/model.ts";
import { addressMask } from "./address-mask.ts";
import { auditRule } from "./audit-rule.ts";
import { base64 } from "./base64.ts";
import { bitmap } from "./bitmap.ts";
import { byteBitmap } from "./byte-bitmap.ts";
import { countedArrays } from "./counted-arrays.ts";
import { errno } from "./errno.ts";
import type { ValueFormat } from "./format.ts";
import { hardwareAddress, mac } from "./hardware-address.ts";
import { hex } from "./hex.ts";
import { highToLow } from "./high-to-low.ts";
import { ifindex } from "./ifindex.ts";
import { ipv4, ipv4OrV6, ipv6 } from "./ip-address.ts";
import { linkAddress } from "./link-address.ts";
import { messageCommand } from "./message-command.ts";
import { messageFlags } from "./message-flags.ts";
import { messageType } from "./message-type.ts";
import { mplsLabels } from "./mpls-labels.ts";
import { paddedIpv4 } from "./padded-ipv4.ts";
import { recordsOrBytes } from "./records-or-bytes.ts";
import { segmentList } from "./segment-list.ts";
import { sequence } from "./sequence.ts";
import { stringList } from "./string-list.ts";
import { tcHandle } from "./tc-handle.ts";
import { tcU32Handle } from "./tc-u32-handle.ts";
import { tcVerdict } from "./tc-verdict.ts";
import { text } from "./text.ts";
import { unixPath } from "./unix-path.ts";
import { uuid } from "./uuid.ts";
import { waitStatus } from "./wait-status.ts";

export const FORMATS: Record<FormatName, ValueFormat> = {
  "address-mask": addressMask,
  "audit-rule": auditRule,
  base64,
  bitmap,
  "byte-bitmap": byteBitmap,
  "counted-arrays": countedArrays,
  errno,
  fddi: hardwareAddress,
  hex,
  "high-to-low": highToLow,
  ifindex,
  ipv4,
  "ipv4-or-v6": ipv4OrV6,
  ipv6,
  "link-address": linkAddress,
  mac,
  "message-command": messageCommand,
  "message-flags": messageFlags,
  "message-type": messageType,
  "mpls-labels": mplsLabels,
  "padded-ipv4": paddedIpv4,
  "records-or-bytes": recordsOrBytes,
  "segment-list": segmentList,
  sequence,
  "string-list": stringList,
  "tc-handle": tcHandle,
  "tc-u32-handle": tcU32Handle,
  "tc-verdict": tcVerdict,
  text,
  "unix-path": unixPath,
  uuid,
  "wait-status": waitStatus,
};

const NO_FORMAT: ValueFormat = {};

export const formatOf = ({ format }: FieldSpec): ValueFormat =>
  format === undefined ? NO_FORMAT : FORMATS[format];

/** The format that reads and writes the bytes. An integer's enum goes before it, and an indexed array's is its elements'. */
export function readingFormatOf(spec: FieldSpec): ValueFormat {
  const { kind } = spec.layout;
  return (spec.enumeration && kind === "integer") || kind === "indexed"
    ? NO_FORMAT
    : formatOf(spec);
}

/** What a sound field of this spec holds; undefined for groups and opaque bytes. */
export function valueKindOf(
  spec: FieldSpec,
): "integer" | "address" | "string" | "flag" | undefined {
  const kind = readingFormatOf(spec).gives ?? spec.layout.kind;
  return kind === "integer" || kind === "address" || kind === "string" || kind === "flag"
    ? kind
    : undefined;
}

export const areFlags = (spec: FieldSpec): boolean =>
  spec.asFlags === true || formatOf(spec).holdsBits === true;
