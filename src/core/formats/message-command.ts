import { GENERIC } from "../spec/protocols.ts";
import type { ValueFormat } from "./format.ts";
import { allOperations, operationName, operationsOf } from "./operations.ts";

/** The command of a generic header. */
export const messageCommand: ValueFormat = {
  text: operationName,
  // Many families have an operation named "get", and in a message only its own will do.
  names(registry, message) {
    if (message) return message.family ? operationsOf(message.family, message.toKernel) : [];
    return allOperations(registry.families.filter(({ protocol }) => protocol === GENERIC));
  },
};
