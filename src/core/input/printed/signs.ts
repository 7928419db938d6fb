// What gives a tool's output away. Its reader is downloaded only for a text that has such a sign.
const STRACE_TRANSFER =
  /\b(?:send|recv)(?:to|from|m?msg)?(?:\(\d| resumed>)|\b(?:read|write)v?\(\d+(?:<.{0,80}>)?, ["[{]/;
export const STRACE_STRUCTS = /\{\s{0,40}(?:nlmsg_|nla_)?len=\d+,\s*(?:nlmsg_|nla_)?type=/;

export const LIBNL_SECTION =
  /\[(NETLINK HEADER|HEADER|GENERIC NETLINK HEADER|PAYLOAD|ERRORMSG|ORIGINAL MESSAGE|PADDING|LEFTOVER|ATTR (\d+|PADDING)( NESTED)?)\] +(\d+) octets/;

export const LIBMNL_TYPE_AND_FLAGS = /\|\s*(\d{5})\s*\|\s*([RMAE-]{1,4})\s*\|/;
export const LIBMNL_ATTRIBUTE = /\|\s?(\d{5})\s?\|\s?([NB-]{1,2})\s?\|\s?(\d{5})\s?\|/;
export const LIBMNL_LABEL =
  /\|\s*(?:message length|type \| flags|extra header|data|len \|flags\| type)\s*\|/;

export const SIGNS = {
  strace: [STRACE_TRANSFER, STRACE_STRUCTS],
  libnl: [LIBNL_SECTION],
  libmnl: [LIBMNL_LABEL, LIBMNL_ATTRIBUTE, LIBMNL_TYPE_AND_FLAGS],
  go: [/(?:PID|Pid)"?:/, /\{\{\d+ /],
  netd: [/nlmsghdr\[len:/],
  ifupdown2: [/\b(?:Netlink|Service) Header$|Length 0x[\da-f]{4} \(\d+\).{0,20}, Type 0x/m],
};

export const UEVENT_ACTION = "add|remove|change|move|online|offline|bind|unbind";

/** Of the tools that print messages decoded. */
export const PRINT_SIGNS = {
  "pyroute2-dict":
    /['"](?:attrs['"]:\s{0,80}\[|sequence_number['"]:|event['"]: u?['"][A-Z]{3})|[([]u?['"][A-Z]{2,12}_[A-Z\d_]{2,60}['"],\s/,
  frr: /\bnlmsghdr\s{1,80}\[len=\d/,
  nft: /\[\s{1,80}(?:payload|meta|cmp|immediate|lookup|counter|ct|bitwise|nat|masq|match|target|log|limit|exthdr|objref|dynset|reject|queue|fib|notrack)\s{1,80}(?:\]|load|write|set|reg|n?eq|[lg]te?|pkts|name|[sd]nat|pr|type|rate|num|add|update|[sd]addr|group|level|flags)|\belement [\da-f]{8} .{0,200}\[end\]|^\s{0,40}(?:family \d+ )?__(?:set|map)%d |\b(?:ip6?|inet|arp|bridge|netdev) \S{1,80} \S{1,80} use \d/m,
  ethtool:
    /\bETHTOOL_(?:MSG_\w{1,60}\s{0,9}$|A_\w{1,60} = )|\bmsg length \d+ (?:genl-ctrl|error errno)/m,
  uevent: new RegExp(`(?:${UEVENT_ACTION})(?:@| {1,6})/[a-z]|DEVPATH=/`),
};
