import type { ValueFormat } from "./format.ts";

const SIGNAL_MASK = 0x7f;
const CORE_DUMPED = 0x80;

/** How a task ended, packed as wait(2) reports it. Signals keep their number, which differs by architecture. */
export const waitStatus: ValueFormat = {
  text({ value }) {
    if (typeof value !== "number" || value > 0xffff) return undefined;
    const signal = value & SIGNAL_MASK;
    if (signal === 0) return `status ${value >> 8}`;
    return `killed by signal ${signal}${value & CORE_DUMPED ? ", core dumped" : ""}`;
  },
};
