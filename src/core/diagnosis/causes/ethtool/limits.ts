// Ring sizes, channel counts and coalescing, against what the device has reported.
import type { Candidate, Refused } from "../explainer.ts";
import { deviceOf, lastReply } from "./replies.ts";

const ring = (name: string, what: string) => ({
  asked: `ETHTOOL_A_RINGS_${name}`,
  most: `ETHTOOL_A_RINGS_${name}_MAX`,
  what: `entries in its ${what} ring`,
});

const channels = (name: string, what: string) => ({
  asked: `ETHTOOL_A_CHANNELS_${name}_COUNT`,
  most: `ETHTOOL_A_CHANNELS_${name}_MAX`,
  what: `${what} channels`,
});

/** In the order of the kernel's tests. */
const LIMITS = [
  ring("RX", "RX"),
  ring("RX_MINI", "RX mini"),
  ring("RX_JUMBO", "RX jumbo"),
  ring("TX", "TX"),
  channels("RX", "RX"),
  channels("TX", "TX"),
  channels("OTHER", "other"),
  channels("COMBINED", "combined"),
];

function reported(refused: Refused, ...operations: string[]) {
  if (refused.errno !== "EINVAL" || !operations.includes(refused.operation)) return undefined;
  const device = deviceOf(refused);
  const reply = device && lastReply(refused, device);
  return reply && { ...reply, name: device.name };
}

export function overMaximum(refused: Refused): Candidate | undefined {
  const reply = reported(refused, "ETHTOOL_MSG_RINGS_SET", "ETHTOOL_MSG_CHANNELS_SET");
  if (!reply) return undefined;
  const { request } = refused;
  for (const { asked, most, what } of LIMITS) {
    const value = request.number(asked) ?? 0;
    // A reply leaves out a maximum of 0.
    const limit = reply.message.number(most) ?? 0;
    if (value <= limit) continue;
    return {
      code: "exceeds-limit",
      says: "exceeds maximum",
      certainty: "shown",
      text: `${reply.name} can have ${limit ? `at most ${limit}` : "no"} ${what} (${refused.cite(reply.row)}), and this asks for ${value}.`,
      fix: limit ? `Send at most ${limit} in ${asked}.` : `Leave ${asked} out.`,
      evidence: [reply.row],
      field: request.field(asked),
    };
  }
  return undefined;
}

/** It comes after `overMaximum`. */
export function ringOfOddSize(refused: Refused): Candidate | undefined {
  const reply = reported(refused, "ETHTOOL_MSG_RINGS_SET");
  return (
    reply && {
      code: "not-supported",
      text: `The driver of ${reply.name} refused ring sizes that are within its maxima (${refused.cite(reply.row)}). Many have a minimum, or need a power of two or a multiple of some step.`,
      fix: "Try a power of two such as 512, and look in dmesg for the driver's reason.",
      evidence: [reply.row],
    }
  );
}

export function noChannelLeft(refused: Refused): Candidate | undefined {
  const reply = reported(refused, "ETHTOOL_MSG_CHANNELS_SET");
  if (!reply) return undefined;
  const { request } = refused;
  const attribute = (name: string) => `ETHTOOL_A_CHANNELS_${name}_COUNT`;
  const isAsked = (name: string) => request.number(attribute(name)) === 0;
  const isNone = (name: string) =>
    !(request.number(attribute(name)) ?? reply.message.number(attribute(name)));
  const direction = ["RX", "TX"].find(
    (name) => isNone(name) && isNone("COMBINED") && (isAsked(name) || isAsked("COMBINED")),
  );
  if (!direction) return undefined;
  return {
    code: "bad-value",
    says: "no RX or TX channel",
    certainty: "shown",
    text: `With the counts that it has (${refused.cite(reply.row)}), this would leave ${reply.name} neither a combined channel nor one for ${direction}.`,
    fix: `Keep at least 1 in ${attribute(isAsked(direction) ? direction : "COMBINED")}.`,
    evidence: [reply.row],
    field: request.field(attribute(isAsked(direction) ? direction : "COMBINED")),
  };
}

/** A reply has each parameter that the driver supports, and others only where they are not 0. */
export function unsupportedParameter(refused: Refused): Candidate | undefined {
  const reply = reported(refused, "ETHTOOL_MSG_COALESCE_SET");
  const field =
    reply &&
    refused.request.root.children.find(
      ({ title }) => title.startsWith("ETHTOOL_A_COALESCE_") && !reply.message.has(title),
    );
  if (!field) return undefined;
  return {
    code: "not-supported",
    says: "unsupported parameter",
    certainty: "shown",
    text: `${field.title} is not among the parameters that ${reply.name} has (${refused.cite(reply.row)}), and is refused even with the value 0.`,
    fix: `Leave ${field.title} out.`,
    evidence: [reply.row],
    field,
  };
}
