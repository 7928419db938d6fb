// Asks the C compiler what expressions come to under a set of headers.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { ByteOrder } from "../../src/core/bytes/view.ts";

export interface Headers {
  /** Searched before the compiler's own folders. */
  folder: string;
  /** Included in this order; one that is not there is left out. */
  names: readonly string[];
}

/** The value of each expression that compiles. */
export type Values = ReadonlyMap<string, bigint>;

export class CompilerError extends Error {}

// Some uAPI headers use BIT() though only the kernel defines it.
const PRELUDE = `#include <stddef.h>
#include <stdint.h>
#define BIT(n) (1ULL << (n))
`;

// A spec gives a network-order constant as it reads once its field's byte order is applied.
const UNSWAPPED = [16, 32, 64]
  .map((width) => `#undef __cpu_to_be${width}\n#define __cpu_to_be${width}(x) (x)\n`)
  .join("");

// Bits are counted from the top of each byte in big-endian order, and otherwise from the bottom.
const BIT_PROBES = `
static int probe_first(const unsigned char *bytes, size_t size, int big) {
  size_t i = 0;
  while (i < 8 * size && !(bytes[i / 8] >> (big ? 7 - i % 8 : i % 8) & 1)) i++;
  return i;
}
static int probe_count(const unsigned char *bytes, size_t size) {
  int count = 0;
  for (size_t i = 0; i < size; i++) count += __builtin_popcount(bytes[i]);
  return count;
}
#define PROBE_BITS(type, member, measure) ({ static type s; s.member = -1; measure; })
`;

/** C has no offsetof or sizeof for a bit-field, so these set it and look. */
export function bitProbes(type: string, member: string, order?: ByteOrder): string[] {
  const big = order ? Number(order === "big") : "__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__";
  return [`probe_first((void *)&s, sizeof s, ${big})`, "probe_count((void *)&s, sizeof s)"].map(
    (measure) => `PROBE_BITS(${type}, ${member}, ${measure})`,
  );
}

export function evaluate(headers: Headers, expressions: readonly string[]): Values {
  if (expressions.length === 0) return new Map();
  const scratch = mkdtempSync(path.join(tmpdir(), "nlscope-headers-"));
  const program = path.join(scratch, "probe");
  try {
    for (let left = [...new Set(expressions)]; ;) {
      const { status, stderr } = cc(headers, probeSource(left), ["-o", program]);
      if (status === 0) return run(program, left);
      // One run names every line that is wrong, and each expression has a line to itself.
      const lines = [...stderr.matchAll(/^probes:(\d+):/gm)].map(([, line]) => Number(line));
      const refused = new Set(lines);
      const accepted = left.filter((_, i) => !refused.has(i + 1));
      if (accepted.length === left.length) throw refusal(headers, stderr);
      left = accepted;
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

export function preprocess(headers: Headers): string {
  const { status, stdout, stderr } = cc(headers, "", ["-E", "-P"]);
  if (status !== 0) throw refusal(headers, stderr);
  return stdout;
}

function probeSource(expressions: readonly string[]): string {
  // A function each, because an unknown name is reported once in a scope. A static initializer,
  // because an unknown macro with arguments would otherwise pass for a call.
  const probes = expressions.map((expression, i) => {
    const storage = expression.startsWith("PROBE_BITS") ? "" : "static ";
    return `static long long probe_${i}(void) { ${storage}long long v = (${expression}); return v; }`;
  });
  return `${UNSWAPPED}${BIT_PROBES}#line 1 "probes"
${probes.join("\n")}
#line 1 "main"
int main(void) {
  static long long (*const probes[])(void) = { ${expressions.map((_, i) => `probe_${i}, `).join("")}0 };
  for (int i = 0; probes[i]; i++) __builtin_printf("%lld\\n", probes[i]());
}
`;
}

function cc({ folder, names }: Headers, source: string, options: string[]) {
  const includes = names.map(
    (name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`,
  );
  const result = spawnSync("cc", ["-w", "-I", folder, ...options, "-x", "c", "-"], {
    input: PRELUDE + includes.join("") + source,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, LC_ALL: "C" },
  });
  if (result.error) throw new CompilerError(`cannot run the C compiler: ${result.error.message}`);
  return result;
}

function run(program: string, expressions: readonly string[]): Values {
  const { status, stdout } = spawnSync(program, { encoding: "utf8" });
  if (status !== 0) throw new CompilerError(`the compiled probe ${program} did not run`);
  const lines = stdout.split("\n");
  return new Map(expressions.map((expression, i) => [expression, BigInt(lines[i] ?? "")]));
}

function refusal({ names }: Headers, stderr: string): CompilerError {
  const errors = stderr.split("\n").filter((line) => line.includes("error"));
  return new CompilerError(
    [`these headers do not compile: ${names.join(", ")}`, ...errors.slice(0, 3)].join("\n  "),
  );
}
