// Registers that do not exist, that are too small, or that are read before they are written.
import type { Field } from "../../../decode/field.ts";
import { briefText } from "../../../decode/text.ts";
import { expressionsOf, type Expression } from "../../../replay/parts/nftables/read.ts";
import type { Candidate } from "../explainer.ts";
import { firstOf, type Scene } from "./scene.ts";

const WORD = 4;
/** The registers are 64 bytes, which follow the verdict's 16. */
const [FIRST_BYTE, END] = [16, 80];
const [REG_4, REG32_00, REG32_15] = [4, 8, 23];

/** Where a register starts, as nft_parse_register has it. */
function offsetOf(register: number): number | undefined {
  if (register <= REG_4) return register * FIRST_BYTE;
  const isSmall = register >= REG32_00 && register <= REG32_15;
  return isSmall ? FIRST_BYTE + (register - REG32_00) * WORD : undefined;
}

interface Access {
  expression: Expression;
  field: Field;
  isStore: boolean;
  /** Undefined where it depends on more than is known here. */
  size?: number;
}

/** An expression reads before it writes. */
function accessesOf(scene: Scene, expression: Expression): Access[] {
  return (expression.data?.root.children ?? [])
    .filter(
      ({ spec, value }) => spec.enumeration?.name === "registers" && typeof value === "number",
    )
    .map((field) => ({
      expression,
      field,
      isStore: field.name === "dreg",
      size: sizeOf(scene, expression, field),
    }))
    .sort((a, b) => Number(a.isStore) - Number(b.isStore));
}

function sizeOf({ table, ruleset }: Scene, { name, data, reference }: Expression, field: Field) {
  const prefix = `NFTA_${name.toUpperCase()}`;
  if (["payload", "bitwise", "byteorder", "exthdr"].includes(name))
    return data?.number(`${prefix}_LEN`);
  if (name === "cmp" || name === "immediate")
    return data?.field(`${prefix}_DATA`, "NFTA_DATA_VALUE")?.size;
  if (name === "meta")
    return /name|kind|time-ns/.test(data?.text("NFTA_META_KEY") ?? "") ? undefined : WORD;
  if (name === "nat" && field.name.startsWith("reg-addr"))
    return data?.text("NFTA_NAT_FAMILY") === "ipv6" ? 16 : WORD;
  const set = table && reference && ruleset.find(table, reference);
  const isKey = ["sreg", "sreg-key", "set-sreg"].includes(field.name);
  return set?.kind === "set" && isKey ? set.shape?.keyLength : undefined;
}

export function badRegister(scene: Scene): Candidate | undefined {
  const { request, refused } = scene;
  const expressions = expressionsOf(request);
  const suspects = new Set(scene.suspects(expressions));
  const isWritten = Array.from({ length: END / WORD }, () => false);
  return firstOf(
    expressions.flatMap((expression) => accessesOf(scene, expression)),
    (access) => {
      const { expression, field, isStore, size } = access;
      const start = offsetOf(Number(field.value));
      const found = suspects.has(expression) ? faultOf(access, start, isWritten) : undefined;
      // What is written may reach further than is known, so it is taken to.
      if (isStore && start)
        isWritten.fill(true, start / WORD, size && Math.ceil((start + size) / WORD));
      if (found?.errno !== refused.errno) return undefined;
      return { code: "bad-value", text: found.text, fix: found.fix, certainty: "shown", field };
    },
  );
}

function faultOf(
  { expression, field, isStore, size }: Access,
  start: number | undefined,
  isWritten: boolean[],
) {
  const { name } = expression;
  const register = `NFT_${briefText(field).toUpperCase().replace("-", "_")}`;
  if (start === undefined)
    return {
      errno: "ERANGE",
      text: `${field.title} is ${String(field.value)}, which is no register. Those are NFT_REG_1 to NFT_REG_4 (1 to 4) and NFT_REG32_00 to NFT_REG32_15 (8 to 23).`,
      fix: `Set ${field.title} to one of those.`,
    };
  if (start === 0)
    return isStore && (name === "immediate" || name === "lookup")
      ? undefined
      : {
          errno: "EINVAL",
          text: `${field.title} is 0, which is NFT_REG_VERDICT and holds no data. The registers for data start at NFT_REG_1.`,
          fix: `Set ${field.title} to NFT_REG_1 (1).`,
        };
  if (start + (size ?? 0) > END)
    return {
      errno: "ERANGE",
      text: `The ${name} expression needs ${size} bytes at ${register}, and only ${END - start} are left from there to the end of the registers.`,
      fix:
        size && size > END - FIRST_BYTE
          ? "Split it into parts of at most 16 bytes."
          : "Use a lower register.",
    };
  const words = isWritten.slice(start / WORD, Math.ceil((start + (size ?? 1)) / WORD));
  const filled = words.indexOf(false);
  if (isStore || filled < 0) return undefined;
  return {
    errno: "ENODATA",
    text:
      filled === 0
        ? `The ${name} expression reads ${register}, and no earlier expression of the rule writes it.`
        : `The ${name} expression reads ${size} bytes from ${register}, and the expressions before it fill only ${filled * WORD}.`,
    fix:
      filled === 0
        ? `Load the value into ${register} first, or read the register that it was loaded into.`
        : "Make it read as many bytes as were loaded.",
  };
}
