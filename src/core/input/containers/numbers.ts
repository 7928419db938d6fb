// The numbers of pcap and pcapng that both reading and saving need.
export const LINKTYPE_NETLINK = 253;

export const SECTION_HEADER = 0x0a0d0d0a;
export const INTERFACE_DESCRIPTION = 1;
export const ENHANCED_PACKET = 6;
export const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
export const OPT_COMMENT = 1;
export const IF_TSRESOL = 9;
