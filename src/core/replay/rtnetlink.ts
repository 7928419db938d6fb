// All that the replay names of rtnetlink. The numbers, offsets and widths come from the specs.
import { CNames, required } from "../access/c-names.ts";
import { recordIn, RecordReader, type Accessor } from "../access/record-reader.ts";
import { CONTROL_PATH, type SpecLibrary } from "../spec/library.ts";

const SPECS = ["rt-link", "rt-addr", "rt-route", "rt-neigh", "rt-nexthop", CONTROL_PATH];

export type Rtnetlink = Readonly<ReturnType<typeof compile>>;

/**
 * Always from the bundled specs. Those that a capture is read with may be a user's, which can lack
 * any name, and leave out the families that it has not used so far.
 */
export async function compileRtnetlink(library: SpecLibrary): Promise<Rtnetlink> {
  return compile(new CNames(await Promise.all(SPECS.map((path) => library.bundled(path)))));
}

function compile(names: CNames) {
  return {
    ...names.constants(["AF_UNSPEC", "AF_INET", "AF_INET6", "AF_BRIDGE"]),
    ...names.constants(["ENOENT", "ESRCH", "EEXIST"]),
    ipFamilies: [names.value("AF_INET"), names.value("AF_INET6")],
    /** Every message starts with its address family. */
    anyMessage: new RecordReader(names.layout("rtgenmsg"), ["rtgen_family"]),
    ...forLinks(names),
    ...forAddresses(names),
    ...forRoutes(names),
    ...forNeighbours(names),
  };
}

function forLinks(names: CNames) {
  const link = new RecordReader(names.layout("RTM_NEWLINK"), [
    "ifi_family",
    "ifi_type",
    "ifi_index",
    "ifi_flags",
    "ifi_change",
    "IFLA_ADDRESS",
    "IFLA_IFNAME",
    "IFLA_MTU",
    "IFLA_MASTER",
    "IFLA_OPERSTATE",
    "IFLA_LINKINFO",
    "IFLA_NET_NS_PID",
    "IFLA_NET_NS_FD",
    "IFLA_TARGET_NETNSID",
    "IFLA_NEW_NETNSID",
    "IFLA_LINK",
    "IFLA_LINK_NETNSID",
    "IFLA_MIN_MTU",
    "IFLA_MAX_MTU",
    "IFLA_CARRIER",
    "IFLA_ALT_IFNAME",
    "IFLA_PROP_LIST",
    "IFLA_AF_SPEC",
  ]);
  const linkInfo = new RecordReader(recordIn(link.fields.IFLA_LINKINFO.spec), [
    "IFLA_INFO_KIND",
    "IFLA_INFO_DATA",
    "IFLA_INFO_SLAVE_KIND",
  ]);
  const dataOf = (kind: string) =>
    recordIn(
      required(linkInfo.fields.IFLA_INFO_DATA.spec.variants?.cases.get(kind), kind, "rt-link"),
    );
  const afSpec = new RecordReader(recordIn(link.fields.IFLA_AF_SPEC.spec), ["AF_INET6"]);
  const veth = new RecordReader(dataOf("veth"), ["VETH_INFO_PEER"]);
  return {
    ...names.constants(["RTM_NEWLINK", "RTM_DELLINK", "RTM_GETLINK", "RTM_SETLINK"]),
    ...names.constants(["RTM_NEWLINKPROP", "RTM_DELLINKPROP", "DEVCONF_DISABLE_IPV6"]),
    ...names.constants(["ARPHRD_ETHER", "ARPHRD_LOOPBACK", "ETH_P_8021Q"]),
    ...names.constants(["IFF_UP", "IFF_RUNNING", "IFF_LOWER_UP"]),
    /** The flags that __dev_change_flags takes from a request. */
    settableFlags: names.mask([
      "IFF_UP",
      "IFF_DEBUG",
      "IFF_NOTRAILERS",
      "IFF_NOARP",
      "IFF_PROMISC",
      "IFF_ALLMULTI",
      "IFF_MULTICAST",
      "IFF_PORTSEL",
      "IFF_AUTOMEDIA",
      "IFF_DYNAMIC",
    ]),
    link,
    linkInfo,
    afSpec,
    linkInet6: new RecordReader(recordIn(afSpec.fields.AF_INET6.spec), ["IFLA_INET6_CONF"]),
    vlan: new RecordReader(dataOf("vlan"), ["IFLA_VLAN_ID", "IFLA_VLAN_PROTOCOL"]),
    vxlan: new RecordReader(dataOf("vxlan"), [
      "IFLA_VXLAN_ID",
      "IFLA_VXLAN_PORT",
      "IFLA_VXLAN_LINK",
    ]),
    veth,
    vethPeer: new RecordReader(recordIn(veth.fields.VETH_INFO_PEER.spec), [
      "ifi_index",
      "IFLA_IFNAME",
      "IFLA_ADDRESS",
      "IFLA_MTU",
      "IFLA_NET_NS_PID",
      "IFLA_NET_NS_FD",
    ]),
  };
}

function forAddresses(names: CNames) {
  return {
    ...names.constants(["RTM_NEWADDR", "RTM_DELADDR", "RTM_GETADDR"]),
    address: new RecordReader(names.layout("RTM_NEWADDR"), [
      "ifa_family",
      "ifa_prefixlen",
      "ifa_flags",
      "ifa_scope",
      "ifa_index",
      "IFA_ADDRESS",
      "IFA_LOCAL",
      "IFA_LABEL",
      "IFA_FLAGS",
      "IFA_TARGET_NETNSID",
    ]),
  };
}

/** What a route with one hop has at its top, and each of several hops in RTA_MULTIPATH. */
const HOP = ["RTA_GATEWAY", "RTA_VIA", "RTA_FLOW", "RTA_ENCAP"] as const;
export type HopFields = Record<(typeof HOP)[number], Accessor>;

function forRoutes(names: CNames) {
  const layout = names.layout("RTM_NEWROUTE");
  const route = new RecordReader(layout, [
    "rtm_family",
    "rtm_dst_len",
    "rtm_src_len",
    "rtm_tos",
    "rtm_table",
    "rtm_protocol",
    "rtm_scope",
    "rtm_type",
    "rtm_flags",
    "RTA_DST",
    "RTA_SRC",
    "RTA_OIF",
    "RTA_PRIORITY",
    "RTA_PREFSRC",
    "RTA_METRICS",
    "RTA_MULTIPATH",
    "RTA_TABLE",
    "RTA_PREF",
    "RTA_NH_ID",
    ...HOP,
  ]);
  const { RTA_MULTIPATH, RTA_VIA, RTA_METRICS } = route.fields;
  return {
    ...names.constants(["RTM_NEWROUTE", "RTM_DELROUTE", "RTM_GETROUTE", "RTM_DELNEXTHOP"]),
    ...names.constants(["RT_SCOPE_UNIVERSE", "RT_SCOPE_SITE", "RT_SCOPE_LINK"]),
    ...names.constants(["RT_SCOPE_HOST", "RT_SCOPE_NOWHERE", "RT_TABLE_MAIN", "RTN_UNICAST"]),
    ...names.constants(["RTPROT_BOOT", "RTPROT_RA", "RTM_F_CLONED", "RTM_F_PREFIX"]),
    ...names.constants(["RTM_GETNEXTHOP", "RTN_BLACKHOLE", "RTNH_F_DEAD"]),
    route,
    routeHeader: new RecordReader(layout, ["rtm_family", "rtm_flags"]),
    hop: new RecordReader(recordIn(RTA_MULTIPATH.spec), [
      "rtnh_flags",
      "rtnh_hops",
      "rtnh_ifindex",
      ...HOP,
    ]),
    via: new RecordReader(recordIn(RTA_VIA.spec), ["rtvia_addr"]),
    /** A metric that is newer than the specs is a number, as the MTU is. */
    newerMetric: new RecordReader(recordIn(RTA_METRICS.spec), ["RTAX_MTU"]).fields.RTAX_MTU.spec,
    nexthop: new RecordReader(names.layout("RTM_DELNEXTHOP"), ["NHA_ID"]),
  };
}

function forNeighbours(names: CNames) {
  const table = new RecordReader(names.layout("RTM_NEWNEIGHTBL"), ["NDTA_NAME", "NDTA_PARMS"]);
  return {
    ...names.constants(["RTM_NEWNEIGH", "RTM_DELNEIGH", "RTM_GETNEIGH"]),
    ...names.constants(["RTM_NEWNEIGHTBL", "RTM_SETNEIGHTBL", "NTF_USE", "NTF_PROXY"]),
    /** The states in which an entry has a link-layer address. */
    NUD_VALID: names.mask([
      "NUD_PERMANENT",
      "NUD_NOARP",
      "NUD_REACHABLE",
      "NUD_PROBE",
      "NUD_STALE",
      "NUD_DELAY",
    ]),
    neighbour: new RecordReader(names.layout("RTM_NEWNEIGH"), [
      "ndm_family",
      "ndm_ifindex",
      "ndm_state",
      "ndm_flags",
      "NDA_DST",
      "NDA_LLADDR",
      "NDA_IFINDEX",
      "NDA_MASTER",
    ]),
    neighbourTable: table,
    tableParameters: new RecordReader(recordIn(table.fields.NDTA_PARMS.spec), [
      "NDTPA_IFINDEX",
      "NDTPA_BASE_REACHABLE_TIME",
      "NDTPA_REACHABLE_TIME",
      "NDTPA_RETRANS_TIME",
      "NDTPA_DELAY_PROBE_TIME",
      "NDTPA_UCAST_PROBES",
      "NDTPA_MCAST_PROBES",
      "NDTPA_GC_STALETIME",
    ]),
  };
}

export const isIp = (rt: Rtnetlink, family: number): boolean =>
  family === rt.AF_INET || family === rt.AF_INET6;

export const addressSize = (rt: Rtnetlink, family: number): number =>
  family === rt.AF_INET ? 4 : 16;

/** Some headers declare an index as signed. Keys and lines have it unsigned, as attributes do. */
export const ifindexIn = (field: Accessor): number => field.integerOrZero() >>> 0;
