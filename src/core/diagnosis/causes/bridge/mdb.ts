// Why a multicast group could not be added or deleted, in the order of br_mdb_config_init.
import { NLM_F_BULK } from "../../../replay/parts/bridge/fdb-flush.ts";
import type { Explainer } from "../explainer.ts";
import { deviceDown, noSuchIndex } from "../links/missing.ts";
import { shownIn, whatItIs } from "../links/naming.ts";
import { roleOf } from "./roles.ts";

export const noDeviceForGroup: Explainer = (refused) => {
  if (refused.errno !== "ENODEV") return undefined;
  const { request, host } = refused;
  const [bridge, port] = [request.field("ifindex"), request.field("MDBA_SET_ENTRY", "ifindex")];
  const isKnown = (field: typeof port) => host.links.get(Number(field?.value)) !== undefined;
  return (
    noSuchIndex(refused, bridge, {
      says: "Device doesn't exist",
      isProved: !port || isKnown(port),
    }) ?? noSuchIndex(refused, port, { says: "Port net device doesn't exist", isProved: true })
  );
};

export const bridgeKeepsNoGroups: Explainer = (refused) => {
  const field = refused.request.field("ifindex");
  const role = roleOf(refused, Number(field?.value));
  if (!role) return undefined;
  const { link, name, row } = role;
  const what = whatItIs(refused, link);
  if (refused.errno === "EOPNOTSUPP" && what && !/^(bridge|vxlan)$/.test(link.kind ?? ""))
    return {
      code: "wrong-device",
      says: "does not support MDB",
      certainty: "shown",
      text: `The header's ifindex must be the bridge's, and ${name} is ${what} (${refused.cite(row)}).`,
      fix: `Put the index of ${role.is === "port" ? role.master : "the bridge"} in br_port_msg, and the port's in br_mdb_entry.`,
      evidence: [row],
      field,
    };
  if (refused.errno !== "EINVAL" || role.is !== "bridge") return undefined;
  const down = deviceDown(refused, link.ifindex, field, { says: "Bridge device is not running" });
  // A later request may have changed what the description says.
  if (down || link.toldIn !== link.seen) return down;
  const told = refused.reader.read(link.seen);
  if (told.number("IFLA_LINKINFO", "IFLA_INFO_DATA", "IFLA_BR_MCAST_SNOOPING") !== 0)
    return undefined;
  return {
    code: "wrong-state",
    says: "Bridge's multicast processing is disabled",
    certainty: "shown",
    text: `Multicast snooping is off on ${name} (${refused.cite(link.seen)}), so it floods every group and keeps no entries.`,
    fix: `Turn it on, as \`ip link set ${name} type bridge mcast_snooping 1\` does.`,
    evidence: [link.seen],
    field,
  };
};

export const portTakesNoGroups: Explainer = (refused) => {
  const { request, host } = refused;
  const [bridge, field] = [request.number("ifindex"), request.field("MDBA_SET_ENTRY", "ifindex")];
  const isCase = refused.errno === "EINVAL" && host.links.get(bridge)?.kind === "bridge";
  const role =
    isCase && field?.value !== bridge ? roleOf(refused, Number(field?.value)) : undefined;
  if (!role || bridge === undefined) return undefined;
  const { link, name, master, row } = role;
  const bridgeName = refused.device(bridge);
  if (link.master !== bridge)
    return {
      code: "not-bridge-port",
      says: ["not a bridge port", "different bridge"],
      certainty: "shown",
      text:
        role.is === "port"
          ? `${name} is a port of ${master} (${refused.cite(row)}), and not of ${bridgeName}.`
          : `${role.notPort}.`,
      fix:
        role.is === "port" ? `Name the bridge ${master}.` : `Add ${name} to ${bridgeName} first.`,
      evidence: [row],
      field,
    };
  const isTemporary = request.symbols("MDBA_SET_ENTRY", "state").includes("MDB_TEMPORARY");
  if (refused.operation !== "RTM_NEWMDB" || !isTemporary || link.isUp !== false) return undefined;
  return {
    code: "device-down",
    says: "Port is in disabled state",
    certainty: "shown",
    text: `${name} is down, so it is disabled as a port of ${bridgeName} and takes only permanent entries.`,
    fix: `Bring ${name} up first, or set state to MDB_PERMANENT.`,
    evidence: [link.upOrDownIn],
    field,
  };
};

/** Only likely, and so behind those above: the bridge has no words for this, and the same errno for all of the above. */
export const notInGroup: Explainer = (refused) => {
  const { request, host, errno, flags } = refused;
  const [bridge, port] = [["ifindex"], ["MDBA_SET_ENTRY", "ifindex"]].map((path) =>
    host.links.get(request.number(...path)),
  );
  const isFit =
    bridge?.kind === "bridge" &&
    bridge.isUp &&
    (port === bridge || port?.master === bridge.ifindex);
  if (errno !== "EINVAL" || !port || !isFit || flags & NLM_F_BULK) return undefined;
  const field = request.field("MDBA_SET_ENTRY", "addr.u");
  const [group, vlan] = [
    request.text("MDBA_SET_ENTRY", "addr.u"),
    request.number("MDBA_SET_ENTRY", "vid"),
  ];
  return {
    code: "not-found",
    certainty: "likely",
    text: `${refused.device(port.ifindex)} is probably not in the group ${group}${vlan ? ` in VLAN ${vlan}` : ""}, which a bridge reports as a bare EINVAL. ${refused.device(bridge.ifindex)} is up and has that port.`,
    fix: "Compare with `bridge mdb show`. If the aim is that it be gone, treat EINVAL as success.",
    evidence: [shownIn(bridge), shownIn(port)],
    field,
  };
};
