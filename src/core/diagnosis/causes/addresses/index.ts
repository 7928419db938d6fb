// Why an address was not added, deleted or found, by what the capture shows of the host.
import { readAddress, type Address, type AddressFacts } from "../../../replay/addresses.ts";
import { addressText } from "../../../replay/octets.ts";
import type { Candidate, Explainer, Explainers, Refused } from "../explainer.ts";
import { noSuchIndex } from "../links/missing.ts";
import { smallMtu } from "./small-mtu.ts";
import { closestTo, isInSubnet, ownText, searchable, subnetText } from "./subnets.ts";

const about =
  (
    errnos: string[],
    explain: (refused: Refused, asked: AddressFacts) => Candidate | undefined,
  ): Explainer =>
  (refused) => {
    if (!errnos.includes(refused.errno)) return undefined;
    const asked = readAddress(refused.host.rt, refused.capture.index.view(refused.requestRow));
    return asked && explain(refused, asked);
  };

const addressField = ({ request }: Refused) =>
  request.field("IFA_LOCAL") ?? request.field("IFA_ADDRESS");

const siblingsOf = ({ host }: Refused, { family, ifindex }: AddressFacts) =>
  searchable(host.addresses.on(family, ifindex).values());

const noDevice = about(["ENODEV"], (refused) =>
  noSuchIndex(refused, refused.request.field("ifa_index"), {
    says: ["Device not found", "find the interface"],
    isProved: true,
  }),
);

const noProtocol = about(
  ["EINVAL", "ENXIO", "ENOBUFS", "ENODEV"],
  (refused, { family, ifindex }) => {
    const isV4 = family === refused.host.rt.AF_INET;
    if (isV4 !== ["ENOBUFS", "ENODEV"].includes(refused.errno)) return undefined;
    return smallMtu(refused, family, ifindex, refused.request.field("ifa_index"));
  },
);

const exists = about(["EEXIST"], (refused, asked) => {
  const known = refused.host.addresses.on(asked.family, asked.ifindex).get(asked.key);
  if (!known) return undefined;
  const isSame = known.length === asked.length;
  const has = `${refused.device(asked.ifindex)} has ${ownText(known)} already, ${refused.origin(known)}.`;
  return {
    code: "exists",
    certainty: "shown",
    says: "already assigned",
    text: isSame ? has : `${has} A device can have an IPv6 address only once, whatever its length.`,
    fix: isSame
      ? "Take EEXIST as success, or send NLM_F_REPLACE without NLM_F_EXCL to renew its lifetimes."
      : `Delete ${ownText(known)} first.`,
    evidence: [refused.originRow(known)],
    field: addressField(refused),
  };
});

const otherScope = about(["EINVAL"], (refused, asked) => {
  const { host, describer } = refused;
  if (asked.family !== host.rt.AF_INET) return undefined;
  const other = siblingsOf(refused, asked).find(
    (known) =>
      known.length === asked.length &&
      known.scope !== asked.scope &&
      isInSubnet(asked.peer || asked.local, known),
  );
  if (!other) return undefined;
  const [own, wanted] = [other, asked].map(({ scope }) => describer.scope("rt-addr", scope));
  return {
    code: "bad-scope",
    certainty: "shown",
    says: "Invalid scope",
    text: `A device's addresses in one subnet must have one scope: this asks for ${wanted} in ${subnetText(other)}, where ${refused.device(asked.ifindex)} has ${addressText(other.local)} with the scope ${own} (${refused.origin(other)}).`,
    fix: `Set ifa_scope to ${other.scope}, which is ${own}.`,
    evidence: [refused.originRow(other)],
    field: refused.request.field("ifa_scope"),
  };
});

const notFound = about(["EADDRNOTAVAIL"], (refused, asked) => {
  if (!asked.local) return undefined;
  const holders = refused.host.addresses.holding(asked.local);
  const near =
    holders.find(({ ifindex }) => ifindex === asked.ifindex) ??
    holders[0] ??
    closestTo(asked.local, siblingsOf(refused, asked));
  const difference = near && differenceOf(refused, asked, near);
  return (
    difference && {
      code: "not-found",
      certainty: "shown",
      says: "address not found",
      evidence: [refused.originRow(near)],
      ...difference,
    }
  );
});

/** inet_rtm_deladdr and inet6_addr_del. */
function differenceOf(refused: Refused, asked: AddressFacts, known: Address) {
  const { request, host } = refused;
  const [device, origin] = [refused.device(asked.ifindex), refused.origin(known)];
  const address = addressText(asked.local);
  if (known.local !== asked.local)
    return {
      text: `${device} has no address ${address}. Its nearest that the capture shows is ${ownText(known)}, ${origin}.`,
      fix: `Give ${ownText(known)} if that is the one meant, or take the error to mean that the address is gone.`,
      field: addressField(refused),
    };
  if (known.ifindex !== asked.ifindex)
    return {
      text: `${address} is not on ${device}: it is on ${refused.device(known.ifindex)}, ${origin}.`,
      fix: `Set ifa_index to ${known.ifindex}, which is ${refused.device(known.ifindex)}.`,
      field: request.field("ifa_index"),
    };
  if (refused.operation !== "RTM_DELADDR") return undefined;
  if (known.length !== asked.length && (asked.peer || asked.family !== host.rt.AF_INET))
    return {
      text: `A delete must give the address's own prefix length: this gives ${ownText(asked)}, and ${device} has ${ownText(known)}, ${origin}.`,
      fix: `Set ifa_prefixlen to ${known.length}.`,
      field: request.field("ifa_prefixlen"),
    };
  if (asked.family !== host.rt.AF_INET) return undefined;
  if (asked.peer && !isInSubnet(asked.peer, known))
    return {
      text: `IFA_ADDRESS must give the address's peer: this gives ${addressText(asked.peer)}, and ${address} on ${device} has ${addressText(known.peer || known.local)}, ${origin}.`,
      fix: `Set IFA_ADDRESS to ${addressText(known.peer || known.local)}, or leave it out.`,
      field: request.field("IFA_ADDRESS"),
    };
  const label = known.label ?? device;
  if (asked.label === undefined || asked.label === label) return undefined;
  return {
    text: `${address} on ${device} has the label ${label}, not ${asked.label} (${origin}).`,
    fix: `Set IFA_LABEL to ${label}, or leave it out.`,
    field: request.field("IFA_LABEL"),
  };
}

export const ADDRESS_EXPLAINERS: Explainers = {
  RTM_NEWADDR: [noDevice, noProtocol, exists, otherScope],
  RTM_DELADDR: [noDevice, noProtocol, notFound],
  RTM_GETADDR: [noDevice, notFound],
};
