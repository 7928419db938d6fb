// Guesses spec types from C's types and from comments such as /* u32 */.
import { specName, type Keys } from "./lines.ts";

export function integerType(text: string): Keys | undefined {
  const [, kind, width] = /(?:\b|_)(u|s|be|le|uint|int)(8|16|32|64)(?:_t)?\b/i.exec(text) ?? [];
  if (!kind || !width) return undefined;
  const lower = kind.toLowerCase();
  const order = { be: "big-endian", le: "little-endian" }[lower];
  return { type: `${lower === "s" || lower === "int" ? "s" : "u"}${width}`, "byte-order": order };
}

/** `structs` are those that the draft defines. */
export function attributeType(comment: string, structs: ReadonlySet<string>): Keys | undefined {
  const struct = /\bstruct (\w+)/.exec(comment)?.[1];
  if (struct) return { type: "binary", struct: structs.has(struct) ? specName(struct) : undefined };
  const word = /^(?:NLA_(?:NUL_)?)?(string|flag|nest|binary)(?:ed)?\b/i.exec(comment)?.[1];
  return word ? { type: word.toLowerCase() } : integerType(comment);
}
