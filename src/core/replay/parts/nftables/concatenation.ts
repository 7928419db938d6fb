const TYPE_BITS = 6;

/** nft packs the types of a concatenation into one number, the first one highest. */
export function unpackedTypes(packed: number): number[] {
  const types: number[] = [];
  for (let rest = packed; rest > 0; rest >>>= TYPE_BITS) types.unshift(rest % 2 ** TYPE_BITS);
  return types;
}
