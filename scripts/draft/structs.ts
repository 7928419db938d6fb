// Drafts a C struct, with the compiler's padding spelled out.
import type { CStruct } from "../headers/c-source.ts";
import { bitProbes, type Values } from "../headers/compiler.ts";
import { blockItem, flowItem, specName, type Keys } from "./lines.ts";
import { integerType } from "./types.ts";

type Member = CStruct["members"][number];

function memberProbes(tag: string, { name, type, bits }: Member): string[] {
  const struct = `struct ${tag}`;
  return bits
    ? [bitProbes(struct, name)[0] ?? "", `sizeof(${type})`]
    : [`offsetof(${struct}, ${name})`, `sizeof(((${struct} *)0)->${name})`];
}

export function structProbes({ tag, members }: CStruct): string[] {
  return [`sizeof(struct ${tag})`, ...members.flatMap((member) => memberProbes(tag, member))];
}

export function draftStruct(
  { tag, members, hasAnonymousMember }: CStruct,
  values: Values,
  structs: ReadonlySet<string>,
): string[] {
  const lines: string[] = [];
  let end = 0;
  const padTo = (offset: number) => {
    const pad = { name: `pad-at-${end}`, type: "pad", len: offset - end };
    if (offset > end)
      lines.push(flowItem(pad, hasAnonymousMember ? "or an anonymous union" : undefined));
  };
  let total = Number(values.get(`sizeof(struct ${tag})`));
  for (const member of members) {
    const [place, size = 0] = memberProbes(tag, member).map((probe) => values.get(probe));
    if (place === undefined) continue;
    const length = Number(size);
    const offset = member.bits ? Math.floor(Number(place) / (8 * length)) * length : Number(place);
    padTo(offset);
    lines.push(flowItem({ name: specName(member.name), ...typeOf(member, length, structs) }));
    end = offset + length;
    if (length === 0) total = end;
  }
  padTo(total);
  return blockItem({ name: specName(tag), type: "struct" }, "members", lines);
}

function typeOf({ type, isArray, bits }: Member, len: number, structs: ReadonlySet<string>): Keys {
  const inner = /^struct (\w+)$/.exec(type)?.[1];
  const integer = integerType(type);
  if (len === 0) return { type: "binary", "x-flexible": true };
  if (inner && structs.has(inner) && !isArray) return { type: "binary", struct: specName(inner) };
  if (isArray && type === "char") return { type: "string", len };
  if (isArray && integer && integer.type !== "u8")
    return { ...integer, type: "binary", "sub-type": integer.type, len };
  if (!isArray && integer) return { ...integer, "x-bits": bits };
  if (!isArray && /\b(char|short|int|long|unsigned)$/.test(type))
    return { type: `${type.includes("unsigned") ? "u" : "s"}${8 * len}`, "x-bits": bits };
  return { type: "binary", len };
}
