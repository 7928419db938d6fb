// Every limit on what nlscope takes in. Each is well above real use; docs/limits.md lists them.
const MIB = 2 ** 20;

export const LIMITS = {
  /** Bytes of a capture, also after unpacking. */
  capture: 2048 * MIB,
  /** Characters of a paste, or bytes of a text file. */
  text: 128 * MIB,
  /** Bytes that the `*` rows, the gaps and the repeats of a dump may stand for. */
  repeated: 64 * MIB,
  /** How often a file may be packed, or spelled as text, inside another. */
  layers: 3,
  /** Bytes of one message that are read. Its tree takes up to 250 times as much. */
  message: 4 * MIB,
  /** Unnamed generic ids whose family is guessed. A kernel has fewer ids than this. */
  inferredIds: 1024,
  /** How deep fields nest in a message. */
  nesting: 64,
  /** Characters of one spec file. */
  specSize: 2 * MIB,
  /** YAML aliases in one spec file. */
  specAliases: 5_000,
  /** Keys and values in one spec file, with its aliases written out. */
  specValues: 200_000,
  /** How deep a spec's YAML, structs, subsets and templates nest. */
  specNesting: 64,
  /** Attributes and members of one family, with each subset's and each case's counted anew. */
  specFields: 100_000,
  /** The user's specs that are layers of one family. */
  specLayers: 8,
  /** Operations of one family. */
  specOperations: 2_000,
  /** Bytes of one member of a spec's struct. */
  specMemberSize: MIB,
  /** Characters of a link that is made. Past it, the same content goes in a file. */
  linkLength: 64_000,
  /** Bytes that a link unpacks to. */
  linkUnpacked: 32 * MIB,
  /** Bytes that a share file unpacks to. */
  shareUnpacked: 256 * MIB,
  /** Characters of all the specs in a link or a share file. */
  sharedSpecs: 4 * MIB,
  /** Characters of a filter. */
  filterLength: 10_000,
  /** How deep parentheses and negations nest in a filter. */
  filterNesting: 100,
} as const;

/** "2 GiB", "128 MiB". */
export const sizeText = (bytes: number): string =>
  bytes >= 1024 * MIB ? `${bytes / (1024 * MIB)} GiB` : `${bytes / MIB} MiB`;
