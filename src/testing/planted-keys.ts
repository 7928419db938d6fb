// Random messages of a family with a key in each, and the mistakes that people make with them.
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { encode } from "../core/encode/encode.ts";
import type { TreeNode } from "../core/encode/tree.ts";
import { plainSpec } from "../core/spec/field-spec.ts";
import type { AttributeSet, Family, FieldSpec, MessageSpec } from "../core/spec/model.ts";
import { framingOf, GENERIC } from "../core/spec/protocols.ts";
import { attr, genl, message, u32 } from "./build.ts";
import { RandomTrees } from "./random-tree.ts";

export const GENERIC_ID = 40;
const UNKNOWN_TYPE = 900;

export interface Planted {
  bytes: Buffer;
  key: Buffer;
  /** Where the headers are of the attributes around the key, the outermost first, and of others. */
  around: number[];
  others: number[];
}

interface Step {
  set: AttributeSet;
  type: number;
  spec: FieldSpec;
}

export class Planter {
  private readonly trees = new RandomTrees((limit) => this.below(limit));
  private pool = Buffer.alloc(0);
  private draws = 0;

  constructor(private readonly seed: string) {}

  below(limit: number): number {
    return this.bytes(4).readUInt32LE() % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  bytes(size: number): Buffer {
    if (this.pool.length < size)
      this.pool = createHash("shake128", { outputLength: 4096 })
        .update(`${this.seed} ${this.draws++}`)
        .digest();
    const taken = this.pool.subarray(0, size);
    this.pool = this.pool.subarray(size);
    return taken;
  }

  /** In a marked attribute, an opaque one, an unknown one, behind a string, or after all else. */
  anywhere(family: Family): Planted {
    const key = Buffer.from(this.bytes(this.pick([16, 20, 32, 32, 64])));
    // Nothing tells 16 bytes that start as an IPv6 address does from one.
    if (key.length === 16 && /^(2.|3f|5f|f[c-f])/.test(key.toString("hex"))) key[0] = 0x99;
    const hex = key.toString("hex");
    const spec = this.pick(messagesOf(family));
    const paths = pathsIn(spec.layout.attributes);
    const fitting = (test: (leaf: FieldSpec) => boolean) => {
      const found = paths.filter((path) => path.at(-1) && test((path.at(-1) as Step).spec));
      return found.length > 0 ? this.pick(found) : undefined;
    };
    const place = this.below(5);
    const path = fitting(
      ({ secret, layout, name }) =>
        [
          secret === true,
          layout.kind === "bytes" && /data|payload/.test(name),
          layout.kind === "string",
        ][place] ?? false,
    );
    if (path) return this.build(spec, path, key, place === 2 ? `616200${hex}` : hex);
    const nest = fitting(({ layout }) => layout.kind === "record" && !layout.struct);
    const inNest = nest && this.below(2) === 0;
    return this.build(spec, inNest ? nest : [], key, attr(UNKNOWN_TYPE, hex));
  }

  /** A passphrase or a short key, which only its place tells from other values. */
  shortSecret(family: Family): Planted | undefined {
    const places = family.toKernel
      .flatMap((specs) => specs ?? [])
      .flatMap((spec) =>
        pathsIn(spec.layout.attributes)
          .filter((path) => path.at(-1)?.spec.secret && path.at(-1)?.spec.layout.kind === "bytes")
          .map((path) => ({ spec, path })),
      );
    if (places.length === 0) return undefined;
    const { spec, path } = this.pick(places);
    const { exactLength, maxLength = 128 } = path.at(-1)?.spec.checks ?? {};
    const size = exactLength ?? Math.min(maxLength, 8 + this.below(20));
    const key = Buffer.from(this.bytes(size).map((byte) => 0x61 + (byte % 26)));
    return this.build(spec, path, key, key.toString("hex"));
  }

  private build(spec: MessageSpec, path: Step[], key: Buffer, payload: string): Planted {
    const { family, layout, value } = spec;
    const isGeneric = family.protocol === GENERIC;
    const members = layout.struct ? this.trees.members(layout.struct, 0) : [];
    const header = (isGeneric ? genl(value, family.version) : "") + aligned(hexOf(members));
    const [around, others] = [[] as number[], [] as number[]];
    const siblings = (set: AttributeSet | undefined, start: number) =>
      (set ? this.trees.attributes(set, 3) : []).slice(0, 3).reduce((hex, node) => {
        others.push(start + hex.length / 2);
        return hex + aligned(hexOf([node]));
      }, "");
    const level = (depth: number, start: number): string => {
      const step = path[depth];
      if (!step && depth > 0) return payload;
      const set = step?.set ?? layout.attributes;
      const before = siblings(set, start);
      const at = start + before.length / 2;
      around.push(at);
      const own = step ? attr(step.type, level(depth + 1, at + 4)) : payload;
      return before + own + siblings(set, at + own.length / 2);
    };
    const hasHeader = framingOf(family.protocol) !== "headerless";
    const body = header + level(0, (hasHeader ? 16 : 0) + header.length / 2);
    const flags = family.toKernel[value]?.includes(spec) ? 1 : 0;
    const hex = hasHeader ? message({ type: isGeneric ? GENERIC_ID : value, flags }, body) : body;
    return { bytes: Buffer.from(hex, "hex"), key, around, others };
  }
}

const aligned = (hex: string) => hex.padEnd(8 * Math.ceil(hex.length / 8), "0");

function hexOf(children: TreeNode[]): string {
  const spec = plainSpec("part", { kind: "record" });
  return Buffer.from(encode({ kind: "group", spec, children }, "little").bytes).toString("hex");
}

const messagesOf = ({ toKernel, fromKernel }: Family) =>
  [...toKernel, ...fromKernel].flatMap((specs) => specs ?? []);

const paths = new WeakMap<AttributeSet, Step[][]>();

/** To each attribute, through up to two plain nests. */
function pathsIn(top: AttributeSet | undefined): Step[][] {
  const below = (set: AttributeSet, depth: number): Step[][] =>
    set.byType.flatMap((spec, type) => {
      if (!spec) return [];
      const { layout } = spec;
      const inner = layout.kind === "record" && !layout.struct && depth < 2 && layout.attributes;
      const rest = inner && !spec.variants ? below(inner, depth + 1) : [];
      return [[], ...rest].map((path) => [{ set, type, spec }, ...path]);
    });
  if (top && !paths.has(top)) paths.set(top, below(top, 0));
  return (top && paths.get(top)) ?? [];
}

type Damage = (planted: Planted, random: Planter) => Buffer;

const changed =
  (change: (bytes: Buffer, planted: Planted, random: Planter) => unknown): Damage =>
  (planted, random) => {
    const bytes = Buffer.from(planted.bytes);
    change(bytes, planted, random);
    return bytes;
  };

const wrongLength = (places: (planted: Planted) => number[]) =>
  changed((bytes, planted, random) => {
    const at = random.pick(places(planted));
    if (at + 2 > bytes.length) return;
    const right = bytes.readUInt16LE(at);
    const wrong = [
      0,
      4,
      8,
      right - 4,
      right + 4,
      right + random.below(64),
      random.below(right + 1),
    ];
    bytes.writeUInt16LE(Math.max(0, random.pick(wrong)), at);
  });

/** These leave the types that lead to the key. */
export const WRONG_LENGTHS = {
  "a wrong length around the key": wrongLength(({ around }) => around),
  "a wrong length beside the key": wrongLength(({ others, around }) => [...others, ...around]),
  "a wrong nlmsg_len": wrongLength(() => [0]),
  "a cut": ({ bytes, key }, random) =>
    bytes.subarray(0, Math.max(1, bytes.indexOf(key) + random.below(key.length + 8))),
} satisfies Record<string, Damage>;

export const WRONG_TYPES = {
  "a wrong type around the key": changed((bytes, { around }, random) => {
    const at = random.pick(around) + 2;
    if (at + 2 <= bytes.length)
      bytes.writeUInt16LE(1 + random.below(random.pick([8, 64, 400])), at);
  }),
  "a wrong nlmsg_type": changed((bytes, _, random) => (bytes[4] = random.below(128))),
  "a wrong command or family": changed((bytes, _, random) => (bytes[16] = random.below(64))),
  "a missing fixed header": ({ bytes, around: [first = 0] }) =>
    first < 20
      ? bytes
      : Buffer.concat([
          Buffer.from(u32(bytes.length - 4), "hex"),
          bytes.subarray(4, 16),
          bytes.subarray(20),
        ]),
} satisfies Record<string, Damage>;

/** The request as the kernel sends it back. */
export const echoed = (request: Buffer): Buffer =>
  Buffer.from(message({ type: 2 }, u32(-22), request.toString("hex")), "hex");
