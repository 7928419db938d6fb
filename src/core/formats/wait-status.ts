import { ofNumber, type ValueFormat } from "./format.ts";

const SIGNAL_MASK = 0x7f;
const CORE_DUMPED = 0x80;

/** How a task ended, packed as wait(2) reports it. Signals keep their number, which differs by architecture. */
export const waitStatus: ValueFormat = {
  text: ofNumber((value) => {
    if (value > 0xffff) return undefined;
    const signal = value & SIGNAL_MASK;
    if (signal === 0) return `status ${value >> 8}`;
    return `killed by signal ${signal}${value & CORE_DUMPED ? ", core dumped" : ""}`;
  }),
  parse(text) {
    const [, status, signal, core] =
      /^(?:status (\d+)|killed by signal ([1-9]\d*)(, core dumped)?)$/.exec(text) ?? [];
    if (Number(status) <= 0xff) return Number(status) << 8;
    return Number(signal) <= SIGNAL_MASK ? Number(signal) | (core ? CORE_DUMPED : 0) : undefined;
  },
};
