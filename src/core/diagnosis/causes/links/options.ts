// Options that are not those of the link's kind, of its master's, or of its mode.
import type { Candidate } from "../explainer.ts";
import type { LinkChange } from "./change.ts";
import { whatItIs } from "./naming.ts";

/** The kinds with no changelink. */
const FIXED = /^(dummy|ifb|nlmon|team|vcan|veth|vrf|vxcan|wireguard|bareudp|gtp)$/;

export function kindHasNoSuchOptions(change: LinkChange): Candidate | undefined {
  const { refused, request, changed, askedKind, data, name } = change;
  if (!change.failedWith("EOPNOTSUPP") || !changed || !data || !askedKind) return undefined;
  const what = whatItIs(refused, changed);
  const isOther = changed.kind !== askedKind;
  if (!what || !(isOther || FIXED.test(askedKind))) return undefined;
  const isPort = changed.master && change.links.get(changed.master)?.kind === askedKind;
  const is = `${name} is ${what} (${change.cite(changed)})`;
  const common = { certainty: "shown", evidence: [change.rowOf(changed)] } as const;
  if (!isOther)
    return {
      ...common,
      code: "cannot-change",
      text: `${is}, whose options are fixed when it is made, so a change cannot carry IFLA_INFO_DATA.`,
      fix: `Leave IFLA_INFO_DATA out, or delete ${name} and make it again.`,
      field: data.root,
    };
  return {
    ...common,
    code: "wrong-device",
    text: `${is}, and these are options of the kind ${askedKind}.`,
    fix: isPort
      ? `Send them for ${refused.device(changed.master ?? 0)}. A port's own options go in IFLA_INFO_SLAVE_DATA.`
      : `Name a link of the kind ${askedKind}. No link can change its kind.`,
    field: request.field("IFLA_LINKINFO", "IFLA_INFO_KIND"),
  };
}

export function isNoPort(change: LinkChange): Candidate | undefined {
  const { request, links, changed, name } = change;
  const field = request.field("IFLA_LINKINFO", "IFLA_INFO_SLAVE_DATA");
  if (!change.failedWith("EOPNOTSUPP") || !field || changed?.toldIn === undefined) return undefined;
  const isInVrf = links.get(changed.master)?.kind === "vrf";
  if (changed.master && !isInVrf) return undefined;
  const row = changed.masterIn ?? changed;
  return {
    code: "not-bridge-port",
    certainty: "shown",
    text: `IFLA_INFO_SLAVE_DATA sets a port's options, and ${name} is no port of a bridge or a bond (${change.cite(row)}).`,
    fix: `Give ${name} a master in an earlier request.`,
    evidence: [change.rowOf(row)],
    field,
  };
}

export function vniIsFixed(change: LinkChange): Candidate | undefined {
  const { changed, data, name } = change;
  const id = data?.number("IFLA_VXLAN_ID");
  if (!change.failedWith("EOPNOTSUPP") || changed?.kind !== "vxlan") return undefined;
  if (id === undefined || (changed.id ?? id) === id) return undefined;
  return {
    code: "cannot-change",
    says: "Cannot change VNI",
    certainty: "shown",
    text: `A VXLAN's VNI is fixed when it is made: ${name} has ${changed.id} (${change.cite(changed)}), and this asks for ${id}.`,
    fix: `Delete ${name} and make it again.`,
    evidence: [change.rowOf(changed)],
    field: data?.field("IFLA_VXLAN_ID"),
  };
}

const ONE_OF = new Intl.ListFormat("en-GB", { type: "disjunction" });
const WITH_ACTIVE_PORT = ["active-backup", "balance-tlb", "balance-alb"];
const WITH_ARP_MONITOR = ["balance-rr", "active-backup", "balance-xor", "broadcast"];

/** The modes in which a bond takes an option, in the order in which the kernel sets them. */
const BOND_MODES: Record<string, string[]> = {
  IFLA_BOND_ACTIVE_SLAVE: WITH_ACTIVE_PORT,
  IFLA_BOND_ARP_INTERVAL: WITH_ARP_MONITOR,
  IFLA_BOND_ARP_VALIDATE: WITH_ARP_MONITOR,
  IFLA_BOND_PRIMARY: WITH_ACTIVE_PORT,
  IFLA_BOND_PACKETS_PER_SLAVE: ["balance-rr"],
  IFLA_BOND_AD_LACP_ACTIVE: ["802.3ad"],
  IFLA_BOND_AD_LACP_RATE: ["802.3ad"],
  IFLA_BOND_AD_ACTOR_SYS_PRIO: ["802.3ad"],
  IFLA_BOND_AD_USER_PORT_KEY: ["802.3ad"],
  IFLA_BOND_AD_ACTOR_SYSTEM: ["802.3ad"],
  IFLA_BOND_TLB_DYNAMIC_LB: ["balance-tlb", "balance-alb"],
  IFLA_BOND_MISSED_MAX: WITH_ARP_MONITOR,
  IFLA_BOND_COUPLED_CONTROL: ["802.3ad"],
};

export function bondModeLacksOption(change: LinkChange): Candidate | undefined {
  const { changed, data, name } = change;
  if (!change.failedWith("EACCES") || change.askedKind !== "bond" || !data) return undefined;
  const asked = data.text("IFLA_BOND_MODE");
  // A change that the kernel has not described may have set another mode.
  const isCurrent = changed !== undefined && changed.seen === changed.toldIn;
  const mode = asked ?? (isCurrent ? change.dataOf(changed)?.text("IFLA_BOND_MODE") : undefined);
  const given = Object.entries(BOND_MODES).filter(([option]) => data.has(option));
  const unfit = given.filter(([, modes]) => mode === undefined || !modes.includes(mode));
  const [option, modes] = unfit[0] ?? [];
  if (!option || !modes) return undefined;
  const isCertain = mode !== undefined || unfit.every(([, others]) => others === modes);
  const shown = asked === undefined && isCurrent ? change.rowOf(changed) : undefined;
  const actual =
    shown !== undefined
      ? `${name} is in ${mode} (${change.cite(shown)})`
      : asked
        ? `this asks for ${asked}`
        : `${name} is in another`;
  return {
    code: "mismatch",
    says: "not supported in mode",
    certainty: isCertain ? "shown" : "likely",
    text: `${option} applies only to a bond in mode ${ONE_OF.format(modes)}, and ${actual}.`,
    fix: `Leave ${option} out, or set the mode ${modes[0]}.`,
    evidence: [shown],
    field: data.field(option),
  };
}

export function noSuchVirtualFunction(change: LinkChange): Candidate | undefined {
  const { refused, request, changed, name } = change;
  const [setting] = request.field("IFLA_VFINFO_LIST", "IFLA_VF_INFO")?.children ?? [];
  if (!setting || !changed || !change.failedWith("EINVAL", "EOPNOTSUPP")) return undefined;
  const common = { certainty: "shown", evidence: [change.rowOf(changed)] } as const;
  if (changed.kind !== undefined && changed.kind !== "ipoib" && change.failedWith("EOPNOTSUPP"))
    return {
      ...common,
      code: "wrong-device",
      text: `${name} is ${whatItIs(refused, changed)} (${change.cite(changed)}), and only an SR-IOV network card has virtual functions.`,
      fix: "Send this for the card's physical function.",
      field: request.field("IFLA_VFINFO_LIST"),
    };
  const count = change.description(changed)?.number("IFLA_NUM_VF");
  const vf = setting.children.find((member) => member.name === "vf");
  if (count === undefined || typeof vf?.value !== "number" || vf.value < count) return undefined;
  return {
    ...common,
    code: "not-found",
    text: `This is for VF ${vf.value}, and ${name} has ${count === 0 ? "no virtual functions" : `only VFs 0 to ${count - 1}`} (${change.cite(changed)}).`,
    fix: `Write ${vf.value + 1} or more to /sys/class/net/${name}/device/sriov_numvfs first.`,
    field: vf,
  };
}
