const MIB = 2 ** 20;

/** How large an input may be or become, in bytes. */
export const LIMITS = {
  unpacked: 2048 * MIB,
  text: 128 * MIB,
  /** What the `*` rows and the gaps of a dump may stand for. */
  repeated: 64 * MIB,
};

export const sizeText = (bytes: number): string =>
  bytes >= 1024 * MIB ? `${bytes / (1024 * MIB)} GiB` : `${bytes / MIB} MiB`;
