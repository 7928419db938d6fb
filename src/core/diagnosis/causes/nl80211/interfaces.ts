// An nl80211 request for an interface that is missing, not wireless, down or of another type.
import type { Candidate, Refused } from "../explainer.ts";
import { deviceDown, noSuchIndex } from "../links/missing.ts";
import { isLoopback, shownIn, whatItIs } from "../links/naming.ts";
import { interfaceKey, wirelessOf, type Interface } from "./wireless.ts";

/** "CONNECT" */
export const commandOf = ({ operation }: Refused): string => operation.replace("NL80211_CMD_", "");

export const interfaceOf = (refused: Refused): Interface | undefined =>
  wirelessOf(refused).interfaces.at(refused.requestRow, interfaceKey(refused.request));

export const interfaceField = ({ request }: Refused) =>
  request.field("NL80211_ATTR_IFINDEX") ?? request.field("NL80211_ATTR_WDEV");

export function interfaceName(refused: Refused): string {
  const ifindex = refused.request.number("NL80211_ATTR_IFINDEX") ?? interfaceOf(refused)?.ifindex;
  return ifindex === undefined
    ? `wdev ${refused.request.text("NL80211_ATTR_WDEV") ?? "?"}`
    : refused.device(ifindex);
}

/** These look for a radio, and give EINVAL where the others give ENODEV. */
const OF_RADIO = [
  "GET_WIPHY",
  "SET_WIPHY",
  "NEW_INTERFACE",
  "SET_WIPHY_NETNS",
  "GET_WOWLAN",
  "SET_WOWLAN",
  "VENDOR",
];

export function notWireless(refused: Refused): Candidate | undefined {
  const { request, errno } = refused;
  const isOfRadio = OF_RADIO.includes(commandOf(refused));
  if (errno !== "ENODEV" && !(errno === "EINVAL" && isOfRadio)) return undefined;
  const field = request.field("NL80211_ATTR_IFINDEX");
  if (typeof field?.value !== "number" || request.has("NL80211_ATTR_WDEV")) return undefined;
  const link = refused.host.links.get(field.value);
  if (!link) {
    // A link that the capture does not show may be there, and not be wireless.
    const missing = errno === "ENODEV" ? noSuchIndex(refused, field) : undefined;
    return missing?.certainty === "shown" ? missing : undefined;
  }
  const isVirtual = isLoopback(refused, link) || (link.kind ?? "virt_wifi") !== "virt_wifi";
  if (interfaceOf(refused) || (!isVirtual && errno !== "ENODEV")) return undefined;
  const name = refused.device(field.value);
  const row = shownIn(link);
  return {
    code: "wrong-device",
    certainty: isVirtual ? "shown" : "likely",
    text: isVirtual
      ? `${name} is ${whatItIs(refused, link) ?? "virtual"} (${refused.cite(row)}), and not a wireless interface.`
      : `${name} exists (${refused.cite(row)}), but nl80211 does not know it. It is not wireless, or its driver has only the old wireless extensions.`,
    fix: "Name one of the interfaces that `iw dev` lists.",
    evidence: [row],
    field,
  };
}

export function otherRadio(refused: Refused): Candidate | undefined {
  const command = commandOf(refused);
  // NL80211_CMD_SET_WIPHY goes by the interface where it has both.
  if (refused.errno !== "EINVAL" || !OF_RADIO.includes(command) || command === "SET_WIPHY")
    return undefined;
  const asked = refused.request.number("NL80211_ATTR_WIPHY");
  const own = interfaceOf(refused);
  if (asked === undefined || own?.wiphy === undefined || own.wiphy === asked) return undefined;
  return {
    code: "mismatch",
    text: `NL80211_ATTR_WIPHY is ${asked}, but ${interfaceName(refused)} belongs to radio ${own.wiphy} (${refused.cite(own.row)}).`,
    fix: "Send only the radio or only the interface.",
    evidence: [own.row],
    field: refused.request.field("NL80211_ATTR_WIPHY"),
  };
}

export function interfaceDown(refused: Refused): Candidate | undefined {
  if (refused.errno !== "ENETDOWN") return undefined;
  const ifindex = refused.request.number("NL80211_ATTR_IFINDEX") ?? interfaceOf(refused)?.ifindex;
  // A driver can give this errno too, so a link that the capture shows up is left to the likely rule.
  const isProved = ifindex !== undefined && refused.host.links.get(ifindex)?.isUp !== true;
  return deviceDown(refused, ifindex, interfaceField(refused), { isProved });
}

interface Need {
  commands: string[];
  /** Without NL80211_IFTYPE_. The first is the one to suggest. */
  types: string[];
  errno?: string;
  /** It is mac80211 that refuses, and other drivers may not. */
  isOfDriver?: boolean;
}

const NOT_MONITOR = [
  "STATION",
  "AP",
  "AP_VLAN",
  "ADHOC",
  "MESH_POINT",
  "P2P_CLIENT",
  "P2P_GO",
  "P2P_DEVICE",
  "NAN",
];

const NEEDS: Need[] = [
  {
    commands: [
      "CONNECT",
      "DISCONNECT",
      "AUTHENTICATE",
      "ASSOCIATE",
      "DEAUTHENTICATE",
      "DISASSOCIATE",
    ],
    types: ["STATION", "P2P_CLIENT"],
  },
  {
    commands: ["START_AP", "STOP_AP", "SET_BEACON", "SET_BSS", "PROBE_CLIENT"],
    types: ["AP", "P2P_GO"],
  },
  { commands: ["SET_CHANNEL"], types: ["MONITOR", "AP", "P2P_GO", "MESH_POINT"] },
  { commands: ["JOIN_IBSS", "LEAVE_IBSS"], types: ["ADHOC"] },
  {
    commands: ["JOIN_MESH", "LEAVE_MESH", "GET_MESH_CONFIG", "SET_MESH_CONFIG"],
    types: ["MESH_POINT"],
  },
  {
    commands: ["DEL_STATION"],
    types: ["AP", "AP_VLAN", "P2P_GO", "MESH_POINT", "ADHOC"],
    errno: "EINVAL",
  },
  { commands: ["FRAME", "REGISTER_FRAME"], types: NOT_MONITOR },
  { commands: ["TRIGGER_SCAN"], types: NOT_MONITOR, isOfDriver: true },
  { commands: ["SET_POWER_SAVE"], types: ["STATION", "P2P_CLIENT"], isOfDriver: true },
];

export function wrongType(refused: Refused): Candidate | undefined {
  const command = commandOf(refused);
  const need = NEEDS.find(
    ({ commands, errno = "EOPNOTSUPP" }) => errno === refused.errno && commands.includes(command),
  );
  const own = need && interfaceOf(refused);
  const types = need?.types.map((type) => `NL80211_IFTYPE_${type}`) ?? [];
  if (!need || own?.type === undefined || types.includes(own.type)) return undefined;
  const name = interfaceName(refused);
  const verdict = types.length > 2 ? "does not work on that type" : `needs ${types.join(" or ")}`;
  return {
    code: "wrong-device",
    certainty: need.isOfDriver ? "likely" : "shown",
    text: `${name} is of the type ${own.type} (${refused.cite(own.row)}), and ${refused.operation} ${verdict}.`,
    fix: `Use an interface of a type such as ${types[0]}, or change that of ${name} with NL80211_CMD_SET_INTERFACE.`,
    evidence: [own.row],
    field: interfaceField(refused),
  };
}

const NEED_NETDEV = [
  "SET_INTERFACE",
  "GET_POWER_SAVE",
  "SET_POWER_SAVE",
  "CONNECT",
  "DISCONNECT",
  "AUTHENTICATE",
  "ASSOCIATE",
  "START_AP",
  "SET_CHANNEL",
  "FLUSH_PMKSA",
  "SET_CQM",
  "GET_SURVEY",
];

export function noNetworkDevice(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EINVAL" || !NEED_NETDEV.includes(commandOf(refused))) return undefined;
  const own = interfaceOf(refused);
  if (!own?.type || !/_(P2P_DEVICE|NAN)$/.test(own.type)) return undefined;
  return {
    code: "wrong-device",
    certainty: "shown",
    text: `The interface ${interfaceName(refused)} is of the type ${own.type} (${refused.cite(own.row)}), which has no network device, and ${refused.operation} needs one.`,
    fix: "Leave this command out for such an interface.",
    evidence: [own.row],
    field: interfaceField(refused),
  };
}

/** With a station's index, NL80211_CMD_SET_WIPHY tunes the radio as for a monitor. */
export function stationHasNoChannel(refused: Refused): Candidate | undefined {
  const field = refused.request.field("NL80211_ATTR_WIPHY_FREQ");
  if (refused.errno !== "EBUSY" || commandOf(refused) !== "SET_WIPHY" || !field) return undefined;
  const own = interfaceOf(refused);
  if (own?.type !== "NL80211_IFTYPE_STATION") return undefined;
  const name = interfaceName(refused);
  return {
    code: "wrong-device",
    certainty: "shown",
    text: `${name} is a station (${refused.cite(own.row)}), which follows its AP. A radio is tuned by hand only while all its interfaces that are up are monitors.`,
    fix: `Bring ${name} down, change it to NL80211_IFTYPE_MONITOR, and bring it up.`,
    evidence: [own.row],
    field,
  };
}
