// Hand-built requests, as shell commands that send them.
import { Buffer } from "node:buffer";
import { endianness } from "node:os";
import { fileURLToPath } from "node:url";
import { encodeMessage } from "../../core/encode/message.ts";
import type { Content, NamedValue } from "../../core/encode/named-values.ts";
import { bundledSpecs } from "../../core/spec/bundled.ts";
import { GENERIC } from "../../core/spec/protocols.ts";
import { FAMILY_ID } from "../open.ts";

/** Values by C name, in their order. One that is undefined is left out; a list is the encoder's own form. */
export interface Body {
  [name: string]: Content | Body | undefined;
}

export interface Request {
  family: string;
  operation: string;
  /** "NLM_F_CREATE|NLM_F_EXCL". NLM_F_REQUEST and NLM_F_ACK are added. */
  flags?: string;
  /** An interface can be given by its name. */
  body?: Body | readonly NamedValue[];
  /** Cuts the message to this many bytes. */
  size?: number;
  /** The socket sets NETLINK_GET_STRICT_CHK. */
  isStrict?: boolean;
}

const SENDER = fileURLToPath(new URL("send.py", import.meta.url));
/** The sender replaces these with the indexes in its namespace. */
const FIRST_STAND_IN = 0x7a5ec100;
const registry = await bundledSpecs.registry();

const isBody = (value: Body[string]): value is Body =>
  typeof value === "object" && !Array.isArray(value) && !(value instanceof Uint8Array);

const namedValues = (body: Body): NamedValue[] =>
  Object.entries(body).flatMap(([name, value]) =>
    value === undefined ? [] : { name, value: isBody(value) ? namedValues(value) : value },
  );

function familyNamed(name: string) {
  const family = registry.family(name);
  if (!family) throw new Error(`there is no family ${name}`);
  return family;
}

/** The command that sends these in one datagram, and fails if the kernel refuses any. */
export function send(...requests: [Request, ...Request[]]): string {
  const interfaces: string[] = [];
  const interfaceIndex = (name: string) => {
    if (!interfaces.includes(name)) interfaces.push(name);
    return FIRST_STAND_IN + interfaces.indexOf(name);
  };
  const messages = requests.map(({ family, operation, flags, body = {}, size }, i) => {
    const header = namedValues({
      nlmsg_flags: `NLM_F_REQUEST|NLM_F_ACK${flags ? `|${flags}` : ""}`,
      nlmsg_seq: i + 1,
    });
    const values = isBody(body) ? namedValues(body) : body;
    const { bytes } = encodeMessage(
      { family: familyNamed(family), operation, toKernel: true, header, body: values },
      {
        registry,
        byteOrder: endianness() === "LE" ? "little" : "big",
        familyId: () => FAMILY_ID,
        interfaceIndex,
      },
    );
    const kept = Buffer.from(bytes).subarray(0, size);
    kept[`writeUInt32${endianness()}`](kept.length);
    return Buffer.concat([kept], Math.ceil(kept.length / 4) * 4);
  });
  const { protocol, name } = familyNamed(requests[0].family);
  return [
    `python3 -IS '${SENDER}' ${protocol} ${Buffer.concat(messages).toString("hex")}`,
    ...(requests.some(({ isStrict }) => isStrict) ? ["strict"] : []),
    ...(protocol === GENERIC ? [`family=${name}`] : []),
    ...interfaces.map((each, i) => `'${FIRST_STAND_IN + i}=${each}'`),
  ].join(" ");
}
