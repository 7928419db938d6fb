// An nfnetlink message's type is `subsystem << 8 | message`, and its C name is only the low byte.
import { protocolNumber } from "../../src/core/spec/protocols.ts";

const NETFILTER = protocolNumber("netfilter");

/** No header ties a message enum to its subsystem; the kernel does that when it registers one. */
const SUBSYSTEM_BY_PREFIX = Object.entries({
  IPCTNL_MSG_CT_: "CTNETLINK",
  IPCTNL_MSG_EXP_: "CTNETLINK_EXP",
  IPCTNL_MSG_TIMEOUT_: "CTNETLINK_TIMEOUT",
  IPSET_CMD_: "IPSET",
  NFNL_MSG_ACCT_: "ACCT",
  NFNL_MSG_COMPAT_: "NFT_COMPAT",
  NFNL_MSG_CTHELPER_: "CTHELPER",
  NFNL_MSG_HOOK_: "HOOK",
  NFQNL_MSG_: "QUEUE",
  NFT_MSG_: "NFTABLES",
  NFULNL_MSG_: "ULOG",
  OSF_MSG_: "OSF",
});

/** The C expression for the nlmsg_type or command that bears this name. */
export function messageNumber(protocol: number, symbol: string): string {
  const [, subsystem] = SUBSYSTEM_BY_PREFIX.find(([prefix]) => symbol.startsWith(prefix)) ?? [];
  return protocol === NETFILTER && subsystem ? `NFNL_SUBSYS_${subsystem} << 8 | ${symbol}` : symbol;
}

/** What `messageNumber` needs besides the family's own headers. */
export function messageHeaders(protocol: number): string[] {
  return protocol === NETFILTER ? ["linux/netfilter/nfnetlink.h"] : [];
}
