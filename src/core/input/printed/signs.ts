// What gives a tool's output away. Its reader is downloaded only for a text that has such a sign.
const STRACE_TRANSFER =
  /\b(?:send|recv)(?:to|from|m?msg)?(?:\(\d| resumed>)|\b(?:read|write)v?\(\d+(?:<.{0,80}>)?, ["[{]/;
export const STRACE_STRUCTS = /\{(?:nlmsg_)?len=\d+,\s*(?:nlmsg_)?type=/;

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
};
