// Why a link cannot become a port of another.
import type { Link } from "../../../replay/links.ts";
import { addressText } from "../../../replay/octets.ts";
import type { Candidate } from "../explainer.ts";
import { flawOfMac } from "./addresses.ts";
import type { LinkChange, LinkExplainer } from "./change.ts";
import { takerOf } from "./lowers.ts";
import { noSuchIndex } from "./missing.ts";
import { hardwareOf, isEthernet, isLoopback, whatItIs } from "./naming.ts";

/** The kinds with ndo_add_slave. */
const TAKES_PORTS = /^(bridge|bond|team|vrf|batadv|rmnet)$/;
/** MAX_NEST_DEV */
const DEEPEST_STACK = 8;

type Reason = Omit<Candidate, "field" | "certainty">;

const aboutMaster =
  (explain: (change: LinkChange, master: Link) => Reason | undefined): LinkExplainer =>
  (change) => {
    const { master } = change;
    const reason = master && explain(change, master);
    const field = change.request.field("IFLA_MASTER");
    return reason && { certainty: "shown", field, ...reason };
  };

export function masterIsMissing(change: LinkChange): Candidate | undefined {
  const field = change.request.field("IFLA_MASTER");
  if (!change.failedWith("EINVAL") || change.leaves || field?.value === 0) return undefined;
  const found = noSuchIndex(change.refused, field);
  // EINVAL has too many other reasons to blame a master that the capture merely does not show.
  return found?.certainty === "shown" ? found : undefined;
}

export const masterTakesNoPorts = aboutMaster((change, master) => {
  const what = whatItIs(change.refused, master);
  if (!change.failedWith("EOPNOTSUPP") || !what || TAKES_PORTS.test(master.kind ?? ""))
    return undefined;
  const name = change.nameOf(master);
  const isSwapped = TAKES_PORTS.test(change.kind ?? "");
  return {
    code: "wrong-device",
    text: `${name} is ${what} (${change.cite(master)}), and only a bridge, a bond, a team or a VRF can be a master.`,
    fix:
      master.kind === "openvswitch"
        ? "Add the port with `ovs-vsctl add-port`."
        : isSwapped
          ? `Send it the other way round: ${name} as the link, and ${change.name} as its master.`
          : "Name a link of one of those kinds in IFLA_MASTER.",
    evidence: [change.rowOf(master)],
  };
});

export const portMustBeDown = aboutMaster((change, master) => {
  const { changed, name, setsUp } = change;
  const errno = master.kind === "bond" ? "EPERM" : master.kind === "team" ? "EBUSY" : undefined;
  if (!errno || !change.failedWith(errno) || !(setsUp ?? changed?.isUp)) return undefined;
  const row = setsUp || !changed ? undefined : change.rowOf(changed.upOrDownIn ?? changed);
  const state =
    row === undefined
      ? `this request brings ${name} up before it joins ${change.nameOf(master)}`
      : `${name} is up (${change.cite(row)})`;
  return {
    code: "device-up",
    says: ["enslaved while up", "Device is up"],
    text: `A link must be down to join a ${master.kind}, and ${state}.`,
    fix: `${row === undefined ? "Clear IFF_UP" : `Set ${name} down first`}; ${change.nameOf(master)} brings it up.`,
    evidence: [row, change.rowOf(master)],
  };
});

/** The rules cannot tell this from a port that is up, since they do not know the master's kind. */
export function masterIsNotToBlame(change: LinkChange): Candidate | undefined {
  const { master, changed } = change;
  if (!change.failedWith("EPERM") || !master || !changed || !whatItIs(change.refused, master))
    return undefined;
  const isFit = changed.isUp === false && isEthernet(change.refused, changed) === true;
  if (master.kind === "team" || (master.kind === "bond" && !isFit)) return undefined;
  return {
    code: "needs-capability",
    text: "The sender lacks CAP_NET_ADMIN in the user namespace that owns this network namespace.",
    fix: "Run it as root or give it CAP_NET_ADMIN, both when it opens the socket and when it sends.",
  };
}

export const portIsUnfit = aboutMaster((change, master) => {
  const { refused, changed: port, name } = change;
  if (!port) return undefined;
  const [masterName, shown] = [change.nameOf(master), change.cite(port)];
  const common = { code: "wrong-device", evidence: [change.rowOf(port)] } as const;
  const isLo = isLoopback(refused, port);
  if (master.kind === "vrf" && isLo && change.failedWith("EOPNOTSUPP"))
    return {
      ...common,
      says: "loopback device",
      text: `${name} is the loopback device, which cannot join the VRF ${masterName}.`,
      fix: `Put loopback addresses on ${masterName} itself.`,
    };
  if (!change.failedWith("EINVAL") || port === master) return undefined;
  if (master.kind === "vrf" && port.kind === "vrf")
    return {
      ...common,
      says: "L3 master device",
      text: `${name} is a VRF (${shown}), and cannot be a port of the VRF ${masterName}.`,
      fix: "Add routes from one's table into the other instead.",
    };
  if (master.kind !== "bridge") return undefined;
  if (isEthernet(refused, port) === false)
    return {
      ...common,
      text: `A bridge takes only Ethernet links, and ${name} is ${isLo ? "the loopback device" : hardwareOf(refused, port)} (${shown}).`,
      fix: "Use a link that carries Ethernet, such as a veth, a tap or a gretap, or route instead.",
    };
  const flaw = change.request.has("IFLA_ADDRESS") ? undefined : flawOfMac(port.address);
  if (!flaw || !port.address) return undefined;
  return {
    ...common,
    code: "bad-address",
    text: `${name} cannot join a bridge with the MAC address ${addressText(port.address)} (${shown}), which is ${flaw}.`,
    fix: `Give ${name} a unicast address first.`,
  };
});

export const portMakesLoop = aboutMaster((change, master) => {
  const { changed, name } = change;
  const port = changed ?? change.lower;
  if (!port || !change.failedWith("EBUSY", "ELOOP", "EPERM", "EINVAL")) return undefined;
  const masterName = change.nameOf(master);
  const says = ["bridge to a bridge", "to itself", "L3 master device", "already an upper device"];
  const common = { code: "loop", says, evidence: [change.rowOf(port)] } as const;
  const fix = `Choose a port that is not built on ${masterName}.`;
  if (changed === master) return { ...common, text: `${name} cannot be its own master.`, fix };
  if (!change.failedWith("EBUSY") || !restsOn(change, port, master, DEEPEST_STACK))
    return undefined;
  const text = `${name} sits on top of ${masterName} (${change.cite(port)}), so as its port it would make a loop.`;
  return { ...common, text, fix };
});

function restsOn(change: LinkChange, link: Link, base: Link, depth: number): boolean {
  const { links } = change;
  // From the base upward, since a link has one master and may have thousands of ports.
  for (let upper = base, step = 0; step < depth; step++) {
    if (upper === link) return true;
    const next = links.get(upper.master);
    if (!next) break;
    upper = next;
  }
  const lower = links.get(link.lower);
  return lower !== undefined && depth > 0 && restsOn(change, lower, base, depth - 1);
}

export const portIsTaken = aboutMaster((change, master) => {
  const { changed, name } = change;
  if (!change.failedWith("EBUSY") || !changed || master.kind === "vrf") return undefined;
  const taker = takerOf(change, changed);
  if (!taker) return undefined;
  const [takerName, masterName] = [change.nameOf(taker), change.nameOf(master)];
  return {
    code: "in-use",
    says: "Device is in use",
    text: `${name} hands its frames to the ${taker.kind} ${takerName} (${change.cite(taker)}), and so cannot hand them to ${masterName}.`,
    fix: `Delete ${takerName} first, and make it again on ${masterName}.`,
    evidence: [change.rowOf(taker)],
  };
});

export function oldMasterHoldsIt(change: LinkChange): Candidate | undefined {
  const { request, links, changed, name } = change;
  const [field, old] = [request.field("IFLA_MASTER"), links.get(changed?.master)];
  if (!change.failedWith("EOPNOTSUPP") || !field || !changed || !old) return undefined;
  if (field.value === old.ifindex || old.kind !== "openvswitch") return undefined;
  return {
    code: "in-use",
    certainty: "shown",
    text: `${name} is a port of Open vSwitch (${change.cite(changed)}), which rtnetlink cannot take it from.`,
    fix: `Run \`ovs-vsctl del-port ${name}\` first.`,
    evidence: [change.rowOf(changed)],
    field,
  };
}
