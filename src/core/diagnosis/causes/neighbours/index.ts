// Why a request about an ARP or IPv6 neighbour failed, by what the capture shows of the host.
import {
  GONE,
  readNeighbour,
  type Neighbour,
  type NeighbourFacts,
} from "../../../replay/neighbours.ts";
import { addressText } from "../../../replay/octets.ts";
import { NLM_F_CREATE } from "../../../wire/header.ts";
import { smallMtu } from "../addresses/small-mtu.ts";
import { searchable } from "../addresses/subnets.ts";
import type { Candidate, Explainer, Explainers, Refused } from "../explainer.ts";
import { noSuchIndex } from "../links/missing.ts";
import { shownIn } from "../links/naming.ts";

const about =
  (
    errno: string,
    explain: (refused: Refused, asked: NeighbourFacts) => Candidate | undefined,
  ): Explainer =>
  (refused) => {
    if (refused.errno !== errno) return undefined;
    const asked = readNeighbour(refused.host.rt, refused.capture.index.view(refused.requestRow));
    return asked && explain(refused, asked);
  };

const isProxy = ({ host }: Refused, { flags }: NeighbourFacts) => (flags & host.rt.NTF_PROXY) !== 0;

/** Where its present life began: an entry can go and come again. */
function startOf(refused: Refused, neighbour: Neighbour): number {
  const { capture, host } = refused;
  const steps = host.neighbours.stepsOf(neighbour);
  const row = steps[steps.findLastIndex(({ state }) => state === GONE) + 1]?.row ?? neighbour.seen;
  return capture.role(row) === "ack" ? (capture.requestOf(row) ?? row) : row;
}

const noDevice = about("ENODEV", (refused) =>
  noSuchIndex(refused, refused.request.field("ndm_ifindex"), {
    says: "Unknown device",
    isProved: true,
  }),
);

const shortLinkAddress = about("EINVAL", (refused, { ifindex, linkAddress }) => {
  const link = refused.host.links.get(ifindex);
  const field = refused.request.field("NDA_LLADDR");
  if (!field || !link?.address || linkAddress.length >= link.address.length) return undefined;
  return {
    code: "wrong-size",
    certainty: "shown",
    says: "Invalid link address",
    text: `NDA_LLADDR has ${linkAddress.length} bytes, and the addresses of ${refused.device(ifindex)} have ${link.address.length} (${refused.cite(shownIn(link))}).`,
    fix: `Send a link-layer address of ${link.address.length} bytes.`,
    evidence: [shownIn(link)],
    field,
  };
});

const noProtocol = about("EINVAL", (refused, asked) =>
  isProxy(refused, asked)
    ? undefined
    : smallMtu(refused, asked.family, asked.ifindex, refused.request.field("ndm_ifindex")),
);

const exists = about("EEXIST", (refused, { key, ifindex }) => {
  const { host, describer } = refused;
  const known = host.neighbours.all.get(key);
  if (!known || known.state === GONE) return undefined;
  const { address, linkAddress, state } = describer.neighbour(host, known);
  const start = startOf(refused, known);
  return {
    code: "exists",
    certainty: "shown",
    text: `${refused.device(ifindex)} has an entry for ${address} already, ${refused.origin(start)}. It is ${state}${linkAddress ? ` with ${linkAddress}` : ""}, and NLM_F_EXCL forbids changing it.`,
    fix: "Send NLM_F_REPLACE in place of NLM_F_EXCL.",
    evidence: [start],
    field: refused.request.field("NDA_DST"),
  };
});

const notFound = about("ENOENT", (refused, asked) => {
  const { host, request } = refused;
  const isChange = refused.operation === "RTM_NEWNEIGH";
  if (isChange && refused.flags & NLM_F_CREATE) return undefined;
  const where = asked.ifindex ? refused.device(asked.ifindex) : "This host";
  const lacking = `${where} has no ${isProxy(refused, asked) ? "proxy " : ""}entry for ${addressText(asked.address)}`;
  const common = { code: "not-found", certainty: "shown", says: "entry not found" } as const;
  const orCreate = isChange ? ", or add NLM_F_CREATE" : "";
  const other = searchable(host.neighbours.all.values()).find(
    ({ address, state, key }) => address === asked.address && state !== GONE && key !== asked.key,
  );
  const own = host.neighbours.all.get(asked.key);
  if (own?.state === GONE)
    return {
      ...common,
      text: `${lacking} any more: it went in ${refused.cite(own.seen)}.`,
      fix: isChange ? "Add NLM_F_CREATE to nlmsg_flags." : "Take ENOENT to mean that it is gone.",
      evidence: [own.seen],
      field: request.field("NDA_DST"),
    };
  if (!other) return undefined;
  const start = startOf(refused, other);
  if (isProxy(refused, other) !== isProxy(refused, asked))
    return {
      ...common,
      text: `${lacking}, but there is ${isProxy(refused, other) ? "a proxy" : "an ordinary"} entry, ${refused.origin(start)}.`,
      fix: `${isProxy(refused, other) ? "Set" : "Clear"} NTF_PROXY in ndm_flags${orCreate}.`,
      evidence: [start],
      field: request.field("ndm_flags"),
    };
  if (!other.ifindex) return undefined;
  return {
    ...common,
    text: `${lacking}: it is on ${refused.device(other.ifindex)}, ${refused.origin(start)}.`,
    fix: `Set ndm_ifindex to ${other.ifindex}, which is ${refused.device(other.ifindex)}${orCreate}.`,
    evidence: [start],
    field: request.field("ndm_ifindex"),
  };
});

export const NEIGHBOUR_EXPLAINERS: Explainers = {
  RTM_NEWNEIGH: [noDevice, shortLinkAddress, noProtocol, exists, notFound],
  RTM_DELNEIGH: [noDevice, notFound],
  RTM_GETNEIGH: [noDevice, notFound],
};
