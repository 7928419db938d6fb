// Why a forwarding entry could not be added or deleted, in the order of rtnl_fdb_add and of the tables behind it.
import {
  isFlooded,
  readFdb,
  tablesAsked,
  type FdbFacts,
} from "../../../replay/parts/bridge/fdb-facts.ts";
import type { FdbEntry } from "../../../replay/parts/bridge/fdb.ts";
import type { Candidate, Explainer, Refused } from "../explainer.ts";
import { noSuchIndex } from "../links/missing.ts";
import { hardwareOf, isEthernet, shownIn, whatItIs } from "../links/naming.ts";
import { joinBridge, notInVlan, roleOf, type Role } from "./roles.ts";

interface Asked extends FdbFacts {
  name: string;
  role: Role | undefined;
  master: boolean;
  self: boolean;
}

/** A VTEP can be in thousands of tables, and this is done for each refusal. */
const MOST_COMPARED = 256;

const about =
  (errnos: RegExp, explain: (refused: Refused, asked: Asked) => Candidate | undefined): Explainer =>
  (refused) => {
    const { request, errno } = refused;
    if (!errnos.test(errno) || !request.symbols("ndm_family").includes("AF_BRIDGE"))
      return undefined;
    const facts = readFdb(request);
    const [name, role] = [refused.device(facts.ifindex), roleOf(refused, facts.ifindex)];
    return explain(refused, { ...facts, ...tablesAsked(request), name, role });
  };

const goesToBridge = ({ role, master, self }: Asked) =>
  role?.is === "bridge" ? self : master && (role ? role.is === "port" : !self);

export const noDevice = about(/^ENODEV$/, (refused) =>
  noSuchIndex(refused, refused.request.field("ndm_ifindex"), {
    isProved: true,
    says: ["unknown ifindex", "Unknown device ifindex"],
  }),
);

export const notEthernet = about(/^EINVAL$/, (refused, { role, name }) =>
  role && isEthernet(refused, role.link) === false
    ? {
        code: "wrong-device",
        says: "only supported for Ethernet",
        certainty: "shown",
        text: `Only Ethernet devices have forwarding entries, and ${name} is ${hardwareOf(refused, role.link)} (${refused.cite(shownIn(role.link))}).`,
        fix: "Name a bridge port or a VXLAN device in ndm_ifindex.",
        evidence: [shownIn(role.link)],
        field: refused.request.field("ndm_ifindex"),
      }
    : undefined,
);

export const notAPort = about(/^EOPNOTSUPP$/, (refused, { role, master, self }) => {
  if (!role || role.is === "port" || !master || self) return undefined;
  const hasOwnTable = role.is === "bridge" || role.link.kind === "vxlan";
  return {
    code: "not-bridge-port",
    certainty: "shown",
    text: `${role.notPort}. Without NTF_SELF, the request is for the table of the device's bridge.`,
    fix: hasOwnTable
      ? `Send NTF_SELF in place of NTF_MASTER for the own table of ${role.name}.`
      : joinBridge(role),
    evidence: [role.row],
    field: refused.request.field("ndm_flags"),
  };
});

export const bridgeRefuses = about(/^EINVAL$/, (refused, asked) => {
  const { request, operation } = refused;
  const { role, vlan, ifindex, name, state } = asked;
  if (!goesToBridge(asked)) return undefined;
  const missing = vlan > 0 && vlan < 4095 ? notInVlan(refused, ifindex, vlan) : undefined;
  if (missing) return { ...missing, field: request.field("NDA_VLAN") };
  if (role?.is === "bridge" && operation === "RTM_NEWNEIGH" && state !== "permanent")
    return {
      code: "bad-flags",
      says: "must be permanent",
      certainty: "shown",
      text: `${name} is the bridge itself, and an entry that points to it is an address of this host, which needs NUD_PERMANENT.`,
      fix: "Send NUD_PERMANENT, or name a port in ndm_ifindex and send NTF_MASTER.",
      evidence: [role.row],
      field: request.field("ndm_state"),
    };
  const isOnPort = refused.host.bridges.vlans
    .of(ifindex)
    .some(({ facts }) => facts.first <= vlan && vlan <= facts.last);
  if (vlan === 0 || isOnPort || asked.self) return undefined;
  return {
    code: "not-found",
    certainty: "likely",
    text: `${name} is probably not in VLAN ${vlan}. The capture does not show it there, and a bridge takes an entry only for a VLAN of its port.`,
    fix: `Add it first, as \`bridge vlan add dev ${name} vid ${vlan}\` does, or leave NDA_VLAN out.`,
    field: request.field("NDA_VLAN"),
  };
});

export const ownTableRefuses = about(/^EINVAL$/, (refused, asked) => {
  const { request, operation } = refused;
  const { role, name, state, vlan } = asked;
  const kind = role?.link.kind;
  if (!role || kind === undefined || kind === "bridge" || !asked.self) return undefined;
  const adds = operation === "RTM_NEWNEIGH";
  const common = { certainty: "shown", evidence: [role.row] as number[] } as const;
  const toBridge = `Send NTF_MASTER without NTF_SELF for the table of ${role.master}; \`bridge fdb\` needs the word \`master\`.`;
  if (kind === "vxlan")
    return adds && !asked.remote
      ? {
          ...common,
          code: "missing-attribute",
          text: `${name} is a VXLAN device, and an entry in its own table (NTF_SELF) needs the remote end in NDA_DST, or NDA_NH_ID.`,
          fix: `Add NDA_DST with the remote's address.${role.is === "port" ? ` For the table of ${role.master}, send NTF_MASTER alone.` : ""}`,
          field: request.field("ndm_flags"),
        }
      : undefined;
  // ndo_dflt_fdb_add takes the state 0 for permanent, and ndo_dflt_fdb_del does not.
  const isBadState = state !== "permanent" && !(adds && request.number("ndm_state") === 0);
  if (!isBadState && !(adds && vlan > 0)) return undefined;
  const mend = isBadState ? "Send NUD_PERMANENT" : "Leave NDA_VLAN out";
  return {
    ...common,
    code: "wrong-flags",
    text: `NTF_SELF means the own table of ${name}, ${whatItIs(refused, role.link)}, and not a bridge's. That table lists addresses to receive, and takes ${isBadState ? "only NUD_PERMANENT" : "no VLAN"}.`,
    fix: role.is === "port" ? toBridge : `${mend}, or add ${name} to a bridge and send NTF_MASTER.`,
    field: request.field("ndm_flags"),
  };
});

export const portNotLearning = about(/^EPERM$/, (refused, asked) => {
  const { links } = refused.host;
  const port = asked.role?.link;
  const down = [port, links.get(port?.master)].find((link) => link?.isUp === false);
  if (!down || !goesToBridge(asked) || asked.state !== "dynamic") return undefined;
  const name = refused.device(down.ifindex);
  return {
    code: "device-down",
    certainty: "likely",
    text: `An entry that ages needs its port to be learning or forwarding, and ${name} is down. The bridge reports that as EPERM, as a lack of CAP_NET_ADMIN would be.`,
    fix: `Bring ${name} up first, or make the entry static with NUD_NOARP.`,
    evidence: [down.upOrDownIn],
    field: refused.request.field("ndm_state"),
  };
});

function withSameAddress({ host }: Refused, asked: Asked): FdbEntry[] {
  const { fdb } = host.bridges;
  const entries = new Set(fdb.alike(asked).slice(0, MOST_COMPARED));
  for (const entry of fdb.withAddress(asked.address))
    if (entries.add(entry).size > MOST_COMPARED) break;
  return [...entries];
}

export const entryExists = about(/^EEXIST$/, (refused, asked) => {
  const { role, ifindex, vlan, address } = asked;
  const bridge = role?.is === "bridge" ? ifindex : role?.link.master;
  const isInWay = ({ facts }: FdbEntry) =>
    facts.isBridged
      ? goesToBridge(asked) &&
        (facts.ifindex === ifindex || facts.bridge === (bridge ?? -1)) &&
        facts.vlan === vlan
      : asked.self && facts.ifindex === ifindex && facts.sourceVni === asked.sourceVni;
  // Without a VLAN, a bridge goes on to each of the port's.
  const ownVlans = vlan === 0 && goesToBridge(asked) ? refused.host.bridges.vlans.of(ifindex) : [];
  const isInOwnVlan = ({ facts }: FdbEntry) =>
    facts.bridge === (bridge ?? -1) &&
    ownVlans.some(({ facts: run }) => run.first <= facts.vlan && facts.vlan <= run.last);
  const entries = withSameAddress(refused, asked);
  const there = entries.find(isInWay) ?? entries.find(isInOwnVlan);
  if (!there) return undefined;
  const isList = there.facts.remote !== undefined && isFlooded(address);
  return {
    code: "exists",
    certainty: "shown",
    text: `There is an entry for this address already: ${refused.host.bridges.fdb.table.text(there)}, ${refused.origin(there)}.`,
    fix: isList
      ? "Send NLM_F_APPEND in place of NLM_F_EXCL to add one more remote, as `bridge fdb append` does."
      : "Send NLM_F_REPLACE in place of NLM_F_EXCL, as `bridge fdb replace` does.",
    evidence: [refused.originRow(there)],
    field: refused.request.field("NDA_LLADDR"),
  };
});

export const entryMissing = about(/^ENOENT$/, (refused, asked) => {
  const { address, name, vlan, ifindex } = asked;
  const isBridged = goesToBridge(asked);
  if (!address || (isBridged && asked.master && asked.self)) return undefined;
  const changesFor = ({ facts }: FdbEntry) =>
    [
      facts.ifindex !== ifindex && `the device ${refused.device(facts.ifindex)}`,
      facts.isBridged !== isBridged && (facts.isBridged ? "NTF_MASTER" : "NTF_SELF"),
      facts.isBridged &&
        vlan !== 0 &&
        facts.vlan !== vlan &&
        (facts.vlan ? `VLAN ${facts.vlan}` : "no VLAN"),
      facts.sourceVni !== asked.sourceVni && facts.sourceVni && `NDA_SRC_VNI ${facts.sourceVni}`,
    ].filter(Boolean);
  const [near] = withSameAddress(refused, asked)
    .map((entry) => ({ entry, changes: changesFor(entry) }))
    .sort((a, b) => a.changes.length - b.changes.length);
  // One that fits has aged out unseen.
  if (!near || near.changes.length === 0) return undefined;
  const table = isBridged
    ? `on ${name}${vlan ? ` in VLAN ${vlan}` : ""}`
    : `in the own table of ${name} (NTF_SELF)`;
  return {
    code: "not-found",
    certainty: "shown",
    text: `There is no entry for ${address} ${table}. The nearest is ${refused.host.bridges.fdb.table.text(near.entry)}, ${refused.origin(near.entry)}.`,
    fix: `Send ${near.changes.join(" and ")} if that is the one meant.`,
    evidence: [refused.originRow(near.entry)],
    field: refused.request.field("NDA_LLADDR"),
  };
});
