// The forms that messages are copied and saved in. The page lists them, so this holds only constants.

export const BYTE_FORMS = {
  hex: "Hex",
  dump: "Hex dump",
  base64: "Base64",
  c: "C",
  rust: "Rust",
  go: "Go",
  python: "Python",
} as const;

export type ByteForm = keyof typeof BYTE_FORMS;

export const FIELD_FORMS = { tree: "Text", json: "JSON", value: "Value", path: "Path" } as const;

export type FieldForm = keyof typeof FIELD_FORMS;

export const SAVE_FORMATS = {
  pcapng: { label: "pcapng", mediaType: "application/x-pcapng" },
  pcap: { label: "pcap", mediaType: "application/vnd.tcpdump.pcap" },
  jsonl: { label: "JSON lines", mediaType: "application/jsonl" },
} as const;

/** Also the file name's extension. */
export type SaveFormat = keyof typeof SAVE_FORMATS;
