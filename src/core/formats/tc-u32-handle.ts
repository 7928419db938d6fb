import { ofNumber, type ValueFormat } from "./format.ts";

const TC_U32_ROOT = 0xfff00000;

/** The u32 classifier's hash table, bucket and node, as in 800::801. */
export const tcU32Handle: ValueFormat = {
  textInEditor: "hex",
  text: ofNumber((value) => {
    if (value === 0) return "none";
    if (value === TC_U32_ROOT) return "root";
    const parts = [value >>> 20, (value >>> 12) & 0xff, value & 0xfff];
    const [table = "", bucket = "", node = ""] = parts.map((part) =>
      part ? part.toString(16) : "",
    );
    return node ? `${table}:${bucket}:${node}` : `${table}:${bucket}`;
  }),
  parse(text) {
    if (text === "root" || text === "none") return text === "root" ? TC_U32_ROOT : 0;
    if (!/^[\da-f]{0,3}:[\da-f]{0,2}(:[\da-f]{0,3})?$/i.test(text)) return undefined;
    const [table = 0, bucket = 0, node = 0] = text.split(":").map((hex) => parseInt(`0${hex}`, 16));
    return table * 2 ** 20 + bucket * 2 ** 12 + node;
  },
};
