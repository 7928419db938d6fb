export interface FormatChoice {
  id: string;
  label: string;
  /** Whether it is a way to write bytes as text, and so can apply to a paste. */
  isText: boolean;
}

// Labels stand apart from the readers, so that listing the text formats does not load them.
const FILE_LABELS = {
  pcap: "pcap",
  pcapng: "pcapng",
  "ip-save": "ip save",
  rtmon: "rtmon",
  raw: "raw bytes",
};

/** Tools that print a message decoded, from which its bytes are rebuilt. */
const PRINT_LABELS = {
  "pyroute2-dict": "pyroute2 dicts",
  frr: "FRR message dump",
  nft: "nft --debug=netlink",
  ethtool: "ethtool's decoded messages",
  uevent: "uevents as lines",
};

export const TEXT_LABELS = {
  hex: "hex",
  array: "array of numbers",
  "hex-array": "array of hex numbers",
  string: "escaped string",
  "rust-string": "escaped string, no octal",
  base64: "base64",
  dump: "dump with offsets",
  "word-dump": "dump of swapped words",
  strace: "strace",
  libnl: "libnl debug",
  libmnl: "libmnl boxes",
  go: "Go netlink.Message",
  netd: "Android netd",
  ifupdown2: "ifupdown2 debug",
  pyroute2: "pyroute2 dump",
  ...PRINT_LABELS,
};

export type FileFormatId = keyof typeof FILE_LABELS;
export type TextFormatId = keyof typeof TEXT_LABELS;
export type PrintId = keyof typeof PRINT_LABELS;

export const PRINTS = Object.keys(PRINT_LABELS) as PrintId[];

/** Their layouts leave no doubt, and a reader of plain bytes would get them wrong. */
export const TOOLS: TextFormatId[] = [
  "strace",
  "libnl",
  "libmnl",
  "go",
  "netd",
  "ifupdown2",
  "pyroute2",
];

export const isFileFormat = (id: string): id is FileFormatId => Object.hasOwn(FILE_LABELS, id);
export const isPrint = (id: string): id is PrintId => Object.hasOwn(PRINT_LABELS, id);
export const isTextFormat = (id: string): id is TextFormatId => Object.hasOwn(TEXT_LABELS, id);

export const INPUT_FORMATS: readonly FormatChoice[] = Object.entries({
  ...FILE_LABELS,
  ...TEXT_LABELS,
}).map(([id, label]) => ({ id, label, isText: isTextFormat(id) }));
