// The parts of nftables that a kernel can be built without.
import type { Field } from "../../../decode/field.ts";
import type { Expression } from "../../../replay/parts/nftables/read.ts";
import type { Lookup } from "./lookup.ts";
import type { Scene } from "./scene.ts";

/** Each has the option CONFIG_NFT_ and its name, and the module nft_ and its name. */
const OPTIONAL_EXPRESSIONS = new Set(
  "connlimit ct flow_offload hash limit log masq nat numgen osf queue quota redir socket synproxy tproxy tunnel xfrm".split(
    " ",
  ),
);

/** These have an option for each family, such as CONFIG_NFT_REJECT_INET. */
const BY_FAMILY = new Set(["dup", "fib", "fwd", "reject"]);

const OBJECT_OPTIONS: Record<string, string | undefined> = {
  quota: "NFT_QUOTA",
  limit: "NFT_LIMIT",
  connlimit: "NFT_CONNLIMIT",
  tunnel: "NFT_TUNNEL",
  synproxy: "NFT_SYNPROXY",
  secmark: "NETWORK_SECMARK",
  "ct-timeout": "NF_CONNTRACK_TIMEOUT",
  "ct-expect": "NFT_CT",
};

function moduleLookup(what: string, option: string, blamed?: Field, field = blamed): Lookup {
  return {
    state: "unknown",
    blamed,
    module: `${what} (CONFIG_${option})`,
    explain: () => ({
      code: "needs-kernel-option",
      text: `The kernel lacks ${what}, and could not load a module for it. That needs CONFIG_${option}.`,
      fix: `Install the modules of the running kernel, or use one built with CONFIG_${option}.`,
      field,
    }),
  };
}

/** For what the request names freely, so that it may be no real thing at all. */
const namedModuleLookup = (
  what: string,
  module: string,
  field?: Field,
  blamed?: Field,
): Lookup => ({
  state: "unknown",
  blamed,
  module: what,
  explain: () => ({
    code: "needs-kernel-option",
    text: `The kernel lacks ${what}, and could not load a module for it.`,
    fix: `Check the name and its case, and install or load the module, which is usually ${module}.`,
    field,
  }),
});

/** Undefined for one that every kernel has. */
export function expressionLookup(
  { subject, ruleset }: Scene,
  expression: Expression,
): Lookup | undefined {
  const { name, whole, data } = expression;
  const { family } = subject;
  if (name === "match" || name === "target") {
    const prefix = `NFTA_${name.toUpperCase()}`;
    const field = data?.field(`${prefix}_NAME`);
    const revision = data?.number(`${prefix}_REV`);
    if (!field || revision === undefined) return undefined;
    const extension = String(field.value);
    const what = `revision ${revision} of the iptables ${name} ${extension}`;
    return namedModuleLookup(what, `xt_${extension}`, field, whole.root);
  }
  if (!OPTIONAL_EXPRESSIONS.has(name) && !BY_FAMILY.has(name)) return undefined;
  const lookup = moduleLookup(`the ${name} expression`, optionOf(expression, family), whole.root);
  // Whether a logger is there depends on the kind of log.
  const isThere = name !== "log" && ruleset.expressions.has(`${family} ${name}`);
  return { ...lookup, state: isThere ? "there" : "unknown" };
}

function optionOf({ name, data }: Expression, family: string): string {
  if (name === "log")
    return `NFT_LOG and CONFIG_${data?.has("NFTA_LOG_GROUP") ? "NETFILTER_NETLINK_LOG" : "NF_LOG_SYSLOG"}`;
  if (name === "reject" && family === "bridge") return "NFT_BRIDGE_REJECT";
  return (BY_FAMILY.has(name) ? `NFT_${name}_${family}` : `NFT_${name}`).toUpperCase();
}

/** What a new chain, object or flowtable needs of the kernel. */
export function typeLookup({ subject, request }: Scene): Lookup | undefined {
  const { kind, type = "" } = subject;
  if (kind === "flowtable") return moduleLookup("the support for flowtables", "NF_FLOW_TABLE_INET");
  if (kind === "chain" && request.string("NFTA_CHAIN_TYPE") === "nat")
    return moduleLookup("the chain type nat", "NFT_NAT", request.field("NFTA_CHAIN_TYPE"));
  if (type === "ct-helper") {
    const field = request.field("NFTA_OBJ_DATA", "NFTA_CT_HELPER_NAME");
    const name = String(field?.value);
    const protocol = request.text("NFTA_OBJ_DATA", "NFTA_CT_HELPER_L4PROTO");
    if (!field || protocol === undefined) return undefined;
    const what = `a conntrack helper ${name} for ${protocol}`;
    return namedModuleLookup(what, `nf_conntrack_${name}`, field);
  }
  const option = Object.hasOwn(OBJECT_OPTIONS, type) ? OBJECT_OPTIONS[type] : undefined;
  return option === undefined
    ? undefined
    : moduleLookup(`the object type ${type}`, option, undefined, request.field("NFTA_OBJ_TYPE"));
}
