// The numbers behind the names that strace prints.
import { NLA_F_NESTED, NLA_F_NET_BYTEORDER } from "../../../wire/header.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import type { Family } from "../../../spec/model.ts";
import { GENERIC } from "../../../spec/protocols.ts";
import type { Call } from "./call.ts";

export interface Constant {
  value: number;
  /** For a message type that only one protocol has. */
  protocol?: number;
}

const numbered = (prefix: string, names: string, valueOf: (position: number) => number) =>
  names.split(" ").map((name, i) => [prefix + name, valueOf(i)] as const);

/** Those that no spec has. */
const FIXED = [
  ...numbered("NLM_F_", "REQUEST MULTI ACK ECHO DUMP_INTR DUMP_FILTERED", (i) => 1 << i),
  ...["ROOT MATCH ATOMIC", "REPLACE EXCL CREATE APPEND", "NONREC BULK", "CAPPED ACK_TLVS"].flatMap(
    (names) => numbered("NLM_F_", names, (i) => 0x100 << i),
  ),
  ...numbered("NLMSG_", "NOOP ERROR DONE OVERRUN", (i) => i + 1),
  ...numbered("NLMSGERR_ATTR_", "MSG OFFS COOKIE POLICY MISS_TYPE MISS_NEST", (i) => i + 1),
  ...numbered(
    "NFNL_SUBSYS_",
    "NONE CTNETLINK CTNETLINK_EXP QUEUE ULOG OSF IPSET ACCT CTNETLINK_TIMEOUT CTHELPER NFTABLES NFT_COMPAT HOOK",
    (i) => i,
  ),
  ...numbered(
    "AF_",
    "UNSPEC UNIX INET AX25 IPX APPLETALK NETROM BRIDGE ATMPVC X25 INET6",
    (i) => i,
  ),
  ...Object.entries({
    NLM_F_DUMP: 0x300,
    NLA_F_NESTED,
    NLA_F_NET_BYTEORDER,
    NFNETLINK_V0: 0,
    NFNL_MSG_BATCH_BEGIN: 16,
    NFNL_MSG_BATCH_END: 17,
    GENL_ID_CTRL: 16,
  }),
];

/** Whether reading a call takes the number of a message type that is not fixed. */
export const namesMessageTypes = ({ text, dumps }: Call): boolean =>
  dumps.length === 0 && /[ {_]type=(?!NLMSG)[A-Z]/.test(text);

/** Loads the specs of the netlink-raw families only `withMessageTypes`. */
export async function loadConstants(
  library: SpecLibrary,
  withMessageTypes: boolean,
): Promise<Map<string, Constant>> {
  const registryOf = (specs: SpecLibrary) =>
    specs.registry(({ protocol }) => withMessageTypes && protocol !== GENERIC);
  // A custom spec may lack names that the bundled one which it hides has.
  const bundled = await registryOf(library.withCustom([]));
  const registry = await registryOf(library);
  const families = new Set([...bundled.families, ...registry.families]);
  const constants = new Map<string, Constant>(FIXED.map(([name, value]) => [name, { value }]));
  for (const { symbol, value } of registry.control.enums.get("errno")?.entries ?? [])
    if (symbol) constants.set(`-${symbol}`, { value: -value });
  for (const { symbol, value, family } of [...families].flatMap(messagesOf))
    if (symbol) constants.set(symbol, { value, protocol: family.protocol });
  return constants;
}

const messagesOf = ({ toKernel, fromKernel }: Family) =>
  [...toKernel, ...fromKernel].flatMap((messages) => messages ?? []);
