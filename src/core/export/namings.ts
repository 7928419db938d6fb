// The two kinds of number that only other messages give a name: generic family ids and interface indexes.
import type { Capture } from "../capture/capture.ts";
import { tellingPart } from "../capture/guess/trial.ts";
import { NO_HEADER } from "../capture/message-index.ts";
import { familyNamedIn } from "../capture/passes/generic-families.ts";
import { interfaceNamedIn } from "../capture/passes/interface-names.ts";
import type { Field } from "../decode/field.ts";
import { interfaceIndexesIn } from "../decode/interface-indexes.ts";
import { isTextFormat } from "../input/formats.ts";
import type { GivenName } from "../input/frame.ts";
import { CONTROLLER, GENERIC } from "../spec/protocols.ts";

/** A number's name at one row, if it has one there. */
export interface Meaning extends Partial<GivenName> {
  id: number;
  /** Only a later message gives it. */
  isLate?: boolean;
}

export interface Naming {
  subject: GivenName["subject"];
  /** What a message tells its reader, and whether it may be added to a file unasked. */
  toldBy(row: number): (Meaning & { isHarmless: boolean }) | undefined;
  /** What a message is read with. Without this, a message counts as needing all that was told before it. */
  neededBy?(row: number): Meaning[];
}

/** Up to this many messages are decoded to see which interfaces they name. */
const QUICK_TO_DECODE = 10_000;

export function familyNaming(capture: Capture): Naming {
  const { index, kinds, genericFamilies } = capture;
  return {
    subject: "generic family",
    toldBy(row) {
      const { familyName, toKernel } = kinds.of(row);
      const isLookup = familyName === CONTROLLER.name && !toKernel;
      const told = isLookup ? familyNamedIn(capture.decode(row)) : undefined;
      return told && { id: told.id, name: told.isGone ? undefined : told.name, isHarmless: true };
    },
    neededBy(row) {
      if (index.protocol[row] !== GENERIC || index.has(row, NO_HEADER)) return [];
      const id = tellingPart(index.view(row)).u16(4);
      const binding = genericFamilies.at(index.host[row] ?? 0, id, row);
      if (!binding || binding.origin === "fixed") return [];
      const { name, origin, reason } = binding;
      const doubt = origin === "user" ? "whoever saved this file chose it" : reason;
      return [{ id, name, doubt, isLate: origin === "later" }];
    },
  };
}

/** Undefined where these rows are all that the names come from. */
export function interfaceNaming(capture: Capture, rowCount: number): Naming | undefined {
  const { index, kinds, excerpt, format = "" } = capture;
  const hasGivenNames = excerpt !== undefined || isTextFormat(format) || index.names.size > 0;
  if (rowCount === capture.count && !hasGivenNames) return undefined;
  const neededBy = (row: number): Meaning[] =>
    interfaceIndexesIn(capture.decode(row)).map((id) => ({
      id,
      name: capture.interfaceNames.at(id, row),
    }));
  return {
    subject: "interface",
    toldBy(row) {
      const { spec, toKernel } = kinds.of(row);
      if (!spec?.namesInterface || toKernel) return undefined;
      const message = capture.decode(row);
      const told = interfaceNamedIn(message, spec.namesInterface);
      // WireGuard names its interface beside its private key.
      return (
        told && {
          ...told,
          get isHarmless() {
            return !hasSecret(message);
          },
        }
      );
    },
    ...((hasGivenNames || rowCount <= QUICK_TO_DECODE) && { neededBy }),
  };
}

const hasSecret = ({ spec, children }: Field): boolean =>
  spec.secret === true || children.some(hasSecret);
