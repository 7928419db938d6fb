// A message taken out of its capture to be edited, which still reads as it did there.
import { GrowingBytes } from "../bytes/growing.ts";
import { ByteView, type ByteOrder } from "../bytes/view.ts";
import { forEachField } from "../decode/field.ts";
import type { Mark } from "../decode/marks.ts";
import { formatOf } from "../formats/index.ts";
import { NLM_F_REQUEST, readHeader } from "../wire/header.ts";
import type { Input } from "../input/frame.ts";
import type { SpecLibrary } from "../spec/library.ts";
import { CONTROLLER } from "../spec/protocols.ts";
import type { Capture } from "../capture/capture.ts";
import type { Target } from "../capture/guess/decode-as.ts";
import { FRAGMENT } from "../capture/message-index.ts";
import { buildCapture, type Built } from "../capture/builder.ts";
import { ROLES, type Role } from "../capture/passes/pairing.ts";

/** What the capture knew at the message, as plain data. */
export interface CopyOrigin {
  protocol: number;
  byteOrder: ByteOrder;
  role: Role;
  isFragment: boolean;
  /** What a fragment is decoded as. */
  target?: Target;
  families: { id: number; name: string }[];
  interfaces: { index: number; name: string }[];
}

export function originOf(capture: Capture, row: number): CopyOrigin {
  const { index, genericFamilies, options } = capture;
  const host = index.host[row] ?? 0;
  const isFragment = index.has(row, FRAGMENT);
  const inForce = genericFamilies.bindings.filter(
    (binding) => genericFamilies.at(host, binding.id, row) === binding,
  );
  return {
    protocol: index.protocol[row] ?? 0,
    byteOrder: index.view(row).order,
    role: capture.role(row),
    isFragment,
    target: options.decodeAs?.findLast(
      (choice) => isFragment && choice.row === row && choice.length === index.length[row],
    )?.target,
    families: inForce.flatMap(({ id, name }) => (name === undefined ? [] : { id, name })),
    interfaces: [...namedInText(capture, row), ...capture.interfaceNames.allAt(row)],
  };
}

/** The message's own interfaces, whose names a text may give where no link message does. */
function namedInText(capture: Capture, row: number): CopyOrigin["interfaces"] {
  const named: CopyOrigin["interfaces"] = [];
  forEachField(capture.decode(row), (field) => {
    const format = formatOf(field.spec);
    const name = format.isInterfaceIndex && format.nameAtHost?.(field);
    if (name) named.push({ index: Number(field.value), name });
  });
  return named;
}

/** The bytes are one message whatever its length field says, so that a wrong one can be seen and mended. */
export async function openCopy(
  bytes: Uint8Array,
  origin: CopyOrigin,
  library: SpecLibrary,
  marks: Mark[] = [],
): Promise<Built & { input: Input }> {
  const { protocol, byteOrder, isFragment, target, families, interfaces } = origin;
  const flags = isFragment ? 0 : (readHeader(ByteView.of(bytes, byteOrder))?.flags ?? 0);
  const role = flags & NLM_F_REQUEST ? "request" : origin.role;
  const known = [
    { ...CONTROLLER, origin: "fixed" as const },
    ...families
      .filter(({ id }) => id !== CONTROLLER.id)
      .map((family) => ({ ...family, origin: "user" as const })),
  ];
  const input: Input = {
    format: "copy",
    bytes: GrowingBytes.of(bytes),
    frames: () => [
      {
        number: 1,
        start: 0,
        end: bytes.length,
        protocol,
        byteOrder,
        isFragment,
        isOneMessage: true,
        unreliable: marks.length > 0 ? marks : undefined,
      },
    ],
    excerpt: {
      total: 1,
      numbers: Uint32Array.of(1),
      offsets: Uint32Array.of(0),
      toKernel: Uint8Array.of(Number(role === "request")),
      role: Uint8Array.of(ROLES.indexOf(role)),
      request: Int32Array.of(-1),
      conversations: Uint32Array.of(1),
      absentRequests: new Map(),
      families: known.map((family) => ({ ...family, from: 0, host: 0, multicastGroups: [] })),
      interfaces: interfaces.map((link) => ({ ...link, from: 0 })),
      batches: new Map(),
      findings: new Map(),
      explanations: new Map(),
      guesses: [],
    },
  };
  const decodeAs = target && [{ row: 0, offset: 0, length: bytes.length, target }];
  return { input, ...(await buildCapture(input, library, { decodeAs })) };
}
