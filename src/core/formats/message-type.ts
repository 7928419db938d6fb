import { printable } from "../bytes/text.ts";
import { GENERIC } from "../spec/protocols.ts";
import { NLMSG_MIN_TYPE } from "../wire/header.ts";
import type { HostFacts } from "./field.ts";
import { numberInNote, ofNumber, type ValueFormat, type ValueName } from "./format.ts";
import { allOperations, operationName, operationsOf } from "./operations.ts";

const GENL_MAX_ID = 1023;

function genericIds(host: HostFacts): ValueName[] {
  const ids: ValueName[] = [];
  for (let id = NLMSG_MIN_TYPE; id <= GENL_MAX_ID; id++) {
    const name = host.familyName?.(id);
    if (name !== undefined) ids.push({ name, symbol: null, value: BigInt(id) });
  }
  return ids;
}

/** nlmsg_type: an operation, or a generic family's id. */
export const messageType: ValueFormat = {
  text: ofNumber((type, field) => {
    const { familyName, isControl, surroundings } = field.context;
    if (isControl || surroundings.protocol !== GENERIC) return operationName(field);
    return familyName && printable(field.isStandIn ? familyName : `${familyName} (${type})`);
  }),
  nameAtHost: ({ context: { familyName, isControl, surroundings } }) =>
    surroundings.protocol === GENERIC && !isControl ? familyName : undefined,
  parse: numberInNote,
  names({ control, families }, message) {
    if (!message)
      return allOperations([control, ...families].filter(({ protocol }) => protocol !== GENERIC));
    const { surroundings, family, toKernel } = message;
    const { protocol } = surroundings;
    const others = families.filter((one) => one.protocol === protocol && one !== family);
    const own =
      protocol === GENERIC
        ? genericIds(surroundings)
        : (family ? [family, ...others] : others).flatMap((one) => operationsOf(one, toKernel));
    return [...own, ...operationsOf(control, false)];
  },
};
