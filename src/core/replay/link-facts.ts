// What a message says of a link.
import type { Accessor, Octets } from "../access/record-reader.ts";
import { cString } from "../bytes/text.ts";
import type { ByteView } from "../bytes/view.ts";
import type { Marks } from "../decode/marks.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import { ifindexIn, type Rtnetlink } from "./rtnetlink.ts";

/** What is not known is undefined. */
export interface LinkValues {
  name?: string;
  altNames?: readonly string[];
  kind?: string;
  address?: Octets;
  mtu?: number;
  master?: number;
  operstate?: number;
  /** The link underneath, where that is in this namespace. */
  lower?: number;
  /** A VLAN's id, or a VXLAN's VNI. */
  id?: number;
  vlanProtocol?: number;
  /** A VXLAN's destination port. */
  udpPort?: number;
}

/** What only the kernel's description tells. */
export interface LinkTraits {
  /** An ARPHRD_ number. */
  hardwareType?: number;
  minMtu?: number;
  /** 0 is no limit. */
  maxMtu?: number;
  /** The kind of its master. */
  slaveKind?: string;
  hasCarrier?: boolean;
  /** It is absent with an MTU under 1280, on some hardware types, and in a kernel without IPv6. */
  ipv6?: "enabled" | "disabled" | "absent";
}

export interface LinkFacts {
  ifindex: number;
  flags: number;
  change: number;
  values: LinkValues;
  traits: LinkTraits;
  /** What a request calls the link when it has no index. */
  calledBy?: string;
  /** It goes to another namespace, or is made there. */
  leaves: boolean;
  /** The other end of a pair, where that is in this namespace. */
  peer?: { ifindex: number; values: LinkValues };
}

/** For these, IFLA_LINK is the other end. */
const PAIRED = new Set<string | undefined>(["veth", "vxcan", "netkit"]);

/** Undefined where the text that the message was rebuilt from does not give the field. */
type Given = (field: Accessor) => Accessor | undefined;

/** Undefined for what is about a bridge port, or about another namespace. */
export function readLink(rt: Rtnetlink, view: ByteView, marks?: Marks): LinkFacts | undefined {
  const { link, linkInfo } = rt;
  const { fields } = link;
  if (!link.read(view, HEADER_SIZE) || fields.ifi_family.integer() === rt.AF_BRIDGE)
    return undefined;
  if (fields.IFLA_TARGET_NETNSID.isPresent) return undefined;
  linkInfo.readFrom(fields.IFLA_LINKINFO);
  const given: Given = (field) => (marks && field.hasBlank(marks) ? undefined : field);
  const name = given(fields.IFLA_IFNAME)?.string();
  const kind = given(linkInfo.fields.IFLA_INFO_KIND)?.string();
  const isBoundElsewhere = fields.IFLA_LINK_NETNSID.isPresent;
  const values: LinkValues = {
    name,
    altNames: namesIn(given(fields.IFLA_PROP_LIST)),
    kind,
    address: addressIn(given(fields.IFLA_ADDRESS)),
    mtu: given(fields.IFLA_MTU)?.integer(),
    master: given(fields.IFLA_MASTER)?.integer(),
    operstate: given(fields.IFLA_OPERSTATE)?.integer(),
    lower: given(fields.IFLA_LINK)?.integer(),
  };
  readKindData(rt, values, given);
  const linked = isBoundElsewhere || values.lower === 0 ? undefined : values.lower;
  values.lower = PAIRED.has(kind) ? undefined : linked;
  const toldPeer = PAIRED.has(kind) && linked ? { ifindex: linked, values: {} } : undefined;
  const carrier = given(fields.IFLA_CARRIER)?.integer();
  return {
    ifindex: ifindexIn(fields.ifi_index),
    flags: fields.ifi_flags.integerOrZero(),
    change: fields.ifi_change.integerOrZero(),
    values,
    traits: {
      hardwareType: given(fields.ifi_type)?.integer(),
      minMtu: given(fields.IFLA_MIN_MTU)?.integer(),
      maxMtu: given(fields.IFLA_MAX_MTU)?.integer(),
      slaveKind: given(linkInfo.fields.IFLA_INFO_SLAVE_KIND)?.string(),
      hasCarrier: carrier === undefined ? undefined : carrier !== 0,
      ipv6: ipv6In(rt, given(fields.IFLA_AF_SPEC)),
    },
    calledBy: name ?? given(fields.IFLA_ALT_IFNAME)?.string(),
    leaves:
      fields.IFLA_NET_NS_PID.isPresent ||
      fields.IFLA_NET_NS_FD.isPresent ||
      fields.IFLA_NEW_NETNSID.isPresent,
    peer: toldPeer ?? (kind === "veth" && !isBoundElsewhere ? askedPeer(rt, given) : undefined),
  };
}

export function narrowsLinks({ link }: Rtnetlink, view: ByteView): boolean {
  link.read(view, HEADER_SIZE);
  const { IFLA_MASTER, IFLA_LINKINFO, IFLA_TARGET_NETNSID } = link.fields;
  return IFLA_MASTER.isPresent || IFLA_LINKINFO.isPresent || IFLA_TARGET_NETNSID.isPresent;
}

function addressIn(field: Accessor | undefined): Octets | undefined {
  const address = field?.octets();
  return address === "" ? undefined : address;
}

function namesIn(list: Accessor | undefined): string[] | undefined {
  if (!list?.isPresent) return undefined;
  const names: string[] = [];
  const cursor = new AttributeCursor(list.view, list.start, list.end);
  while (cursor.nextWhole()) names.push(cString(list.view.bytes(cursor.start, cursor.end)));
  return names;
}

function readKindData({ linkInfo, vlan, vxlan }: Rtnetlink, values: LinkValues, given: Given) {
  const data = linkInfo.fields.IFLA_INFO_DATA;
  if (values.kind === "vlan" && vlan.readFrom(data)) {
    values.id = given(vlan.fields.IFLA_VLAN_ID)?.integer();
    values.vlanProtocol = given(vlan.fields.IFLA_VLAN_PROTOCOL)?.integer();
  } else if (values.kind === "vxlan" && vxlan.readFrom(data)) {
    values.id = given(vxlan.fields.IFLA_VXLAN_ID)?.integer();
    values.udpPort = given(vxlan.fields.IFLA_VXLAN_PORT)?.integer();
    values.lower = given(vxlan.fields.IFLA_VXLAN_LINK)?.integer();
  }
}

function askedPeer({ linkInfo, veth, vethPeer }: Rtnetlink, given: Given): LinkFacts["peer"] {
  veth.readFrom(linkInfo.fields.IFLA_INFO_DATA);
  const { fields } = vethPeer;
  if (!given(veth.fields.VETH_INFO_PEER) || !vethPeer.readFrom(veth.fields.VETH_INFO_PEER))
    return undefined;
  if (fields.IFLA_NET_NS_PID.isPresent || fields.IFLA_NET_NS_FD.isPresent) return undefined;
  const values = {
    name: fields.IFLA_IFNAME.string(),
    kind: "veth",
    address: addressIn(fields.IFLA_ADDRESS),
    mtu: fields.IFLA_MTU.integer(),
  };
  return { ifindex: ifindexIn(fields.ifi_index), values };
}

function ipv6In(rt: Rtnetlink, families: Accessor | undefined): LinkTraits["ipv6"] {
  const { afSpec, linkInet6 } = rt;
  if (!families || !afSpec.readFrom(families)) return undefined;
  if (!linkInet6.readFrom(afSpec.fields.AF_INET6)) return "absent";
  const { view, start, end } = linkInet6.fields.IFLA_INET6_CONF;
  const offset = start + 4 * rt.DEVCONF_DISABLE_IPV6;
  if (offset + 4 > end) return undefined;
  return view.s32(offset) ? "disabled" : "enabled";
}
