// Another link has what a new one must have to itself: a VLAN id, a VNI, a tunnel's ends.
import type { Fields } from "../../../access/fields.ts";
import type { Link } from "../../../replay/links.ts";
import type { Candidate } from "../explainer.ts";
import { find, type LinkChange } from "./change.ts";
import { originOf, originRowOf } from "./naming.ts";

export function vlanExists(change: LinkChange): Candidate | undefined {
  const { refused, data, lower } = change;
  if (!change.failedWith("EEXIST") || !change.creates || !lower || !data) return undefined;
  const { ETH_P_8021Q } = refused.host.rt;
  const id = data.number("IFLA_VLAN_ID");
  const protocol = data.number("IFLA_VLAN_PROTOCOL") ?? ETH_P_8021Q;
  const twin = find(
    change.links.uppersOf(lower),
    (link) =>
      link.kind === "vlan" && link.id === id && (link.vlanProtocol ?? ETH_P_8021Q) === protocol,
  );
  if (!twin || id === undefined) return undefined;
  const name = change.nameOf(twin);
  return {
    code: "exists",
    says: "VLAN device already exists",
    certainty: "shown",
    text: `${change.nameOf(lower)} already has VLAN ${id}, as ${name} (${originOf(refused, twin)}).`,
    fix: `Use ${name}, delete it first, or choose another id.`,
    evidence: [originRowOf(refused, twin)],
    field: data.field("IFLA_VLAN_ID"),
  };
}

export function vniIsTaken(change: LinkChange): Candidate | undefined {
  const { refused, data } = change;
  const id = data?.number("IFLA_VXLAN_ID");
  if (!change.failedWith("EEXIST") || !change.creates || !data || id === undefined)
    return undefined;
  // The default port is a parameter of the module, so one that is not given may be any.
  const port = data.number("IFLA_VXLAN_PORT");
  const twin = find(
    change.links.ofKind("vxlan"),
    (link) => link.id === id && (port === undefined || (link.udpPort ?? port) === port),
  );
  if (!twin) return undefined;
  const name = change.nameOf(twin);
  const onPort = twin.udpPort ?? port;
  return {
    code: "exists",
    says: "specified VNI already exists",
    certainty: port === twin.udpPort ? "shown" : undefined,
    text: `${name} already has VNI ${id} on ${onPort ? `UDP port ${onPort}` : "the default UDP port"} (${originOf(refused, twin)}). Other addresses or another link do not tell two VXLANs apart.`,
    fix: `Use ${name}, delete it first, or choose another VNI or port.`,
    evidence: [originRowOf(refused, twin)],
    field: data.field("IFLA_VXLAN_ID"),
  };
}

interface Identity {
  errno: string;
  /** The attributes that two links of a kind cannot all share, with the words of `ip link` for them. */
  parts: Record<string, string>;
}

const ends = (prefix: string, others: Identity["parts"] = {}): Identity => ({
  errno: "EEXIST",
  parts: {
    [`${prefix}_LOCAL`]: "local",
    [`${prefix}_REMOTE`]: "remote",
    [`${prefix}_LINK`]: "dev",
    ...others,
  },
});

const GENEVE_UDP_PORT = 6081;
const IP_IN_IP = ends("IFLA_IPTUN", { IFLA_IPTUN_COLLECT_METADATA: "external" });
const GRE = ends("IFLA_GRE", { IFLA_GRE_IKEY: "key", IFLA_GRE_COLLECT_METADATA: "external" });
const VTI = ends("IFLA_VTI", { IFLA_VTI_IKEY: "key" });
const GENEVE = {
  IFLA_GENEVE_ID: "id",
  IFLA_GENEVE_REMOTE: "remote",
  IFLA_GENEVE_REMOTE6: "remote",
};

const IDENTITIES = new Map<string | undefined, Identity>([
  ...["ipip", "sit", "ip6tnl"].map((kind) => [kind, IP_IN_IP] as const),
  ...["gre", "gretap", "erspan", "ip6gre", "ip6gretap"].map((kind) => [kind, GRE] as const),
  ...["vti", "vti6"].map((kind) => [kind, VTI] as const),
  ["xfrm", { errno: "EEXIST", parts: { IFLA_XFRM_IF_ID: "if_id" } }],
  ["geneve", { errno: "EBUSY", parts: GENEVE }],
]);

/** Past this many of a kind no twin is looked for, since each costs a decoded message. */
const MOST_COMPARED = 256;

export function tunnelExists(change: LinkChange): Candidate | undefined {
  const { refused, askedKind = "", data } = change;
  const identity = IDENTITIES.get(askedKind);
  const others = change.links.ofKind(askedKind);
  if (!identity || !change.failedWith(identity.errno) || others.size > MOST_COMPARED)
    return undefined;
  if (change.leaves || change.isBoundElsewhere) return undefined;
  const asked = identityIn(data, identity);
  const twin = find(
    others,
    (link) => link !== change.link && identityOf(change, link, identity) === asked,
  );
  if (!twin) return undefined;
  const name = change.nameOf(twin);
  return {
    code: "exists",
    // A Geneve device's port counts too, and a request need not give it.
    certainty: askedKind === "geneve" && !change.creates ? "likely" : "shown",
    text: asked
      ? `${name} is already the ${askedKind} link with ${asked} (${originOf(refused, twin)}), and there can be only one.`
      : `With neither address nor key, this ${askedKind} tunnel is the same as ${name} (${originOf(refused, twin)}).`,
    fix: asked
      ? `Use ${name}, delete it first, or change one of those values.`
      : `Give it a local or a remote address, or use ${name}.`,
    evidence: [originRowOf(refused, twin)],
    field: data?.root,
  };
}

export function genevePortIsTaken(change: LinkChange): Candidate | undefined {
  const { refused, data } = change;
  const others = change.links.ofKind("geneve");
  if (!change.failedWith("EPERM") || !change.creates || change.kind !== "geneve") return undefined;
  if (change.leaves || others.size > MOST_COMPARED) return undefined;
  const portIn = (own?: Fields) => own?.number("IFLA_GENEVE_PORT") ?? GENEVE_UDP_PORT;
  const isExternal = (own?: Fields) => own?.has("IFLA_GENEVE_COLLECT_METADATA") === true;
  const other = find(others, (link) => {
    const theirs = change.dataOf(link);
    return portIn(theirs) === portIn(data) && (isExternal(theirs) || isExternal(data));
  });
  if (!other) return undefined;
  return {
    code: "in-use",
    says: "externally controlled device",
    certainty: "shown",
    text: `An external Geneve device has its UDP port to itself, and this would share ${portIn(data)} with ${change.nameOf(other)} (${originOf(refused, other)}).`,
    fix: "Choose another port in IFLA_GENEVE_PORT.",
    evidence: [originRowOf(refused, other)],
    field: data?.field("IFLA_GENEVE_PORT"),
  };
}

const identities = new WeakMap<Link, { row: number | undefined; text: string | undefined }>();

function identityOf(change: LinkChange, link: Link, identity: Identity): string | undefined {
  const row = link.toldIn ?? link.madeIn;
  let known = identities.get(link);
  if (!known || known.row !== row) {
    const text = row === undefined ? undefined : identityIn(change.dataOf(link), identity);
    identities.set(link, (known = { row, text }));
  }
  return known.text;
}

/** "local 192.0.2.1 remote 192.0.2.2". Zero counts as absent. */
function identityIn(data: Fields | undefined, { parts }: Identity): string {
  const words = Object.entries(parts).flatMap(([name, word]) => {
    const field = data?.field(name);
    if (field?.size === 0) return word;
    return !field || field.view.isZero(field.start, field.end) ? [] : `${word} ${data?.text(name)}`;
  });
  return words.join(" ");
}
