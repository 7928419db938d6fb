// Why a request about a bridge port or its VLANs was refused: links with AF_BRIDGE, and RTM_NEWVLAN.
import { NLA_F_NESTED } from "../../../wire/header.ts";
import type { Explainer, Refused } from "../explainer.ts";
import { joinBridge, notInVlan, roleOf } from "./roles.ts";

const isForBridge = ({ request }: Refused) => request.symbols("ifi_family").includes("AF_BRIDGE");
const BR_STATE_BLOCKING = 4;

/** rtnl_bridge_setlink hands a request to the device's master, or with "self" to the device. */
export const nobodyTakesIt: Explainer = (refused) => {
  const { request } = refused;
  const isCase = refused.errno === "EOPNOTSUPP" && isForBridge(refused);
  const role = isCase ? roleOf(refused, request.number("ifi_index")) : undefined;
  if (!role) return undefined;
  const flags = request.symbols("IFLA_AF_SPEC", "IFLA_BRIDGE_FLAGS");
  const isForMaster = flags.length === 0 || flags.includes("BRIDGE_FLAGS_MASTER");
  const vlan = request.field("IFLA_AF_SPEC", "IFLA_BRIDGE_VLAN_INFO");
  const common = { certainty: "shown", evidence: [role.row] as number[] } as const;
  if (isForMaster && role.is !== "port") {
    const own = vlan
      ? `Send BRIDGE_FLAGS_SELF in IFLA_BRIDGE_FLAGS for the bridge's own VLANs; \`bridge vlan\` needs the word \`self\`.`
      : `Send this for one of the ports of ${role.name}, or with AF_UNSPEC for the bridge's own settings.`;
    return {
      ...common,
      code: "not-bridge-port",
      text: `${role.notPort}. Without BRIDGE_FLAGS_SELF, a request of AF_BRIDGE goes to the device's bridge.`,
      fix: role.is === "bridge" ? own : joinBridge(role),
      field: request.field("ifi_index"),
    };
  }
  // A physical device's driver may take it, and refuse it for reasons of its own.
  if (flags.includes("BRIDGE_FLAGS_SELF") && role.is !== "bridge")
    return role.link.kind === undefined
      ? undefined
      : {
          ...common,
          code: "wrong-flags",
          text: `BRIDGE_FLAGS_SELF hands the request to the driver of ${role.name}, and ${role.link.kind} has no bridge of its own.`,
          fix: request.has("IFLA_AF_SPEC", "IFLA_BRIDGE_MODE")
            ? "Leave IFLA_BRIDGE_MODE out. It sets a network card's embedded switch, and Linux's bridge has no such mode."
            : `Leave BRIDGE_FLAGS_SELF out${role.is === "port" ? `, so that ${role.master} gets it` : `, and add ${role.name} to a bridge`}.`,
          field: request.field("IFLA_AF_SPEC", "IFLA_BRIDGE_FLAGS"),
        };
  if (!vlan || refused.operation !== "RTM_SETLINK" || refused.host.bridges.vlans.table.size > 0)
    return undefined;
  return {
    code: "needs-kernel-option",
    certainty: "likely",
    text: `${role.name} is ${role.is === "port" ? `a port of ${role.master}` : "a bridge"} (${refused.cite(role.row)}), so what is missing is probably CONFIG_BRIDGE_VLAN_FILTERING, without which bridges have no VLANs.`,
    fix: "Use a kernel that was built with CONFIG_BRIDGE_VLAN_FILTERING. It is no module of its own.",
    evidence: [role.row],
    field: vlan,
  };
};

export const settingsNotNested: Explainer = (refused) => {
  const field = refused.request.field("IFLA_PROTINFO");
  if (refused.errno !== "EINVAL" || !field || field.size <= 1 || !isForBridge(refused))
    return undefined;
  const [state = 0] = field.payload;
  if (field.view.u16(field.offset + 2) & NLA_F_NESTED || state <= BR_STATE_BLOCKING)
    return undefined;
  return {
    code: "missing-nested-flag",
    certainty: "shown",
    text: `IFLA_PROTINFO lacks NLA_F_NESTED, so the bridge reads it in its old form, as one byte of port state. That byte is ${state}, the length of the first attribute inside, and is no state.`,
    fix: "Set NLA_F_NESTED in the type of IFLA_PROTINFO.",
    field,
  };
};

export const badRange: Explainer = (refused) => {
  if (refused.errno !== "EINVAL" || !isForBridge(refused)) return undefined;
  const infos = refused.request.nests("IFLA_AF_SPEC", "IFLA_BRIDGE_VLAN_INFO");
  for (const [i, end] of infos.entries()) {
    const begin = infos[i - 1];
    if (!begin?.symbols("flags").includes("BRIDGE_VLAN_INFO_RANGE_BEGIN")) continue;
    const [first = 0, last = 0] = [begin.number("vid"), end.number("vid")];
    const common = { certainty: "shown", field: end.root } as const;
    if (!end.symbols("flags").includes("BRIDGE_VLAN_INFO_RANGE_END"))
      return {
        ...common,
        code: "bad-flags",
        says: ["range end flag is missing", "Found a new vlan range start"],
        text: `VLAN ${first} begins a range, and the next one, ${last}, lacks BRIDGE_VLAN_INFO_RANGE_END.`,
        fix: "Give the last id of each range BRIDGE_VLAN_INFO_RANGE_END, and only the first BRIDGE_VLAN_INFO_RANGE_BEGIN.",
      };
    if (last <= first)
      return {
        ...common,
        code: "out-of-range",
        says: "less than or equal to start",
        text: `A range of VLANs must end above its start, and this goes from ${first} to ${last}.`,
        fix:
          first === last
            ? `Send VLAN ${first} once, with no range flag.`
            : `Send ${last} first and ${first} last.`,
      };
  }
  return undefined;
};

export const tunnelWithoutVlan: Explainer = (refused) => {
  const { request } = refused;
  const field = request.field(
    "IFLA_AF_SPEC",
    "IFLA_BRIDGE_VLAN_TUNNEL_INFO",
    "IFLA_BRIDGE_VLAN_TUNNEL_VID",
  );
  if (refused.errno !== "EINVAL" || !field || request.has("IFLA_AF_SPEC", "IFLA_BRIDGE_VLAN_INFO"))
    return undefined;
  const missing = notInVlan(refused, request.number("ifi_index") ?? 0, Number(field.value));
  return missing && { ...missing, field };
};

export const noVlansOnDevice: Explainer = (refused) => {
  const field = refused.request.field("ifindex");
  const role = refused.errno === "EINVAL" ? roleOf(refused, Number(field?.value)) : undefined;
  if (role?.is !== "neither") return undefined;
  return {
    code: "not-bridge-port",
    says: "not a valid bridge or bridge port",
    certainty: "shown",
    text: `${role.notPort}. Only bridges and their ports have these VLANs.`,
    fix: joinBridge(role),
    evidence: [role.row],
    field,
  };
};

export const optionsWithoutVlan: Explainer = (refused) => {
  const { request } = refused;
  for (const entry of refused.errno === "ENOENT" ? request.nests("BRIDGE_VLANDB_ENTRY") : []) {
    const first = entry.number("BRIDGE_VLANDB_ENTRY_INFO", "vid") ?? 0;
    const last = entry.number("BRIDGE_VLANDB_ENTRY_RANGE");
    const missing = notInVlan(refused, request.number("ifindex") ?? 0, first, last);
    if (missing) return { ...missing, says: "can't process options", field: entry.root };
  }
  return undefined;
};
