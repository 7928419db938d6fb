// nlmsghdr as strace prints it, and what the name of its type gives away.
import { CONTROLLER, GENERIC } from "../../../spec/protocols.ts";
import type { PrintedValue } from "../builder.ts";
import { numberOf, whyUnread, type Context } from "./scalars.ts";
import { memberOf, type Expression, type Group } from "./syntax.ts";

export interface PrintedHeader {
  values: PrintedValue[];
  type?: number;
  flags: number;
  protocol?: number;
}

/** The names of the kernel's message types have these, and those of its generic families do not. */
const TYPE_NAME = /^(?:RTM|AUDIT)_|MSG_|_CMD_|DIAG_|[|<]/;

/** `protocol` is the one that is known from elsewhere. */
export function headerOf(
  printed: Group,
  protocol: number | undefined,
  context: Context,
): PrintedHeader {
  // In old versions the members have no prefix.
  const nodeOf = (name: string) => memberOf(printed, `nlmsg_${name}`, name);
  const valueOf = (name: string, bits: number): PrintedValue & { value?: number } => {
    const number = numberOf(nodeOf(name), context);
    const value = number === undefined ? undefined : Number(BigInt.asUintN(bits, number));
    return { name: `nlmsg-${name}`, value, lost: whyUnread(nodeOf(name)) };
  };
  const typeNode = nodeOf("type");
  const named = typeNode?.kind === "expression" ? typeNode : undefined;
  const family = named && familyOf(named, protocol, context);
  const type = family ? { name: "nlmsg-type", ...family } : valueOf("type", 16);
  const flags = valueOf("flags", 16);
  return {
    values: [valueOf("len", 32), type, flags, valueOf("seq", 32), valueOf("pid", 32)],
    type: type.value,
    flags: flags.value ?? 0,
    protocol: protocol ?? (family ? GENERIC : named && protocolOf(named, context)),
  };
}

/** The id of the generic family that a type names, if it names one. */
function familyOf(
  { text, comment }: Expression,
  protocol: number | undefined,
  { vocabulary, standIns: { families } }: Context,
): { value: number; doubt?: string } | undefined {
  const id = /^(?:0x[\da-f]{1,4}|\d{1,5})$/.test(text) ? Number(text) : undefined;
  const name = id === undefined ? text : comment;
  if (!name || name.endsWith("???") || TYPE_NAME.test(name)) return undefined;
  if (protocol !== GENERIC && !/[a-z]/.test(name)) {
    const isOther = protocol !== undefined || vocabulary.valueOf(name) !== undefined;
    if (isOther || !vocabulary.hasLoadedAll) return undefined;
  }
  if (name === CONTROLLER.name || name === "GENL_ID_CTRL") return { value: CONTROLLER.id };
  if (id !== undefined) families.state(name, id);
  const doubt = `strace prints the family's name, ${name}, and not its id`;
  return { value: families.numberOf(name), doubt: families.isStated(name) ? undefined : doubt };
}

function protocolOf({ text, comment }: Expression, { vocabulary }: Context): number | undefined {
  if (comment === "GENERIC_FAMILY_???") return GENERIC;
  const name = /[A-Z]\w+$/.exec(comment ?? text)?.[0];
  return name && vocabulary.valueOf(name) !== undefined ? vocabulary.protocolOf(name) : undefined;
}
