// What a generic family has told and accepted, as it stood at any row. The replay follows none of them.
import type { Fields } from "../../../access/fields.ts";
import type { Capture } from "../../../capture/capture.ts";
import { Timeline } from "../../../capture/passes/timeline.ts";
import { GENERIC } from "../../../spec/protocols.ts";
import { outcomeOf } from "../../checks/outcome.ts";
import type { Refused } from "../explainer.ts";

/** A message from the kernel, or a request that it accepted. */
export interface Step {
  row: number;
  /** Its C name. */
  operation: string;
  message: Fields;
  isRequest: boolean;
}

/** A value for each key, on each host. Values are set in the order of their rows. */
export class History<Value> {
  private readonly timeline = new Timeline<Value | undefined>();
  private readonly slots = new Map<string, number>();

  constructor(private readonly capture: Capture) {}

  set(row: number, key: string | number | undefined, value: Value | undefined): void {
    if (key === undefined) return;
    const slot = this.slots.get(String(key)) ?? this.slots.size;
    this.slots.set(String(key), slot);
    this.timeline.set(this.capture.index.host[row] ?? 0, slot, row, value);
  }

  at(row: number, key: string | number | undefined): Value | undefined {
    const slot = key === undefined ? undefined : this.slots.get(String(key));
    return slot === undefined
      ? undefined
      : this.timeline.at(this.capture.index.host[row] ?? 0, slot, row);
  }
}

interface Follower {
  take(step: Step): void;
}

/** Gives a capture's one follower of a family, once it has taken every step before a refusal. */
export function following<Own extends Follower>(
  family: string,
  Own: new (capture: Capture) => Own,
): (refused: Refused) => Own {
  const started = new WeakMap<Capture, { follower: Own; reached: number }>();
  return (refused) => {
    const { capture } = refused;
    const progress = started.get(capture) ?? { follower: new Own(capture), reached: 0 };
    started.set(capture, progress);
    for (; progress.reached < refused.requestRow; progress.reached++) {
      const step = stepAt(refused, family, progress.reached);
      if (step) progress.follower.take(step);
    }
    return progress.follower;
  };
}

function stepAt({ capture, reader }: Refused, family: string, row: number): Step | undefined {
  if (capture.index.protocol[row] !== GENERIC) return undefined;
  const { familyName, isControl, toKernel } = capture.kinds.of(row);
  if (isControl || familyName !== family) return undefined;
  const outcome = toKernel ? outcomeOf(capture, row) : undefined;
  if (outcome && (!outcome.accepted || outcome.errnoName !== undefined)) return undefined;
  const message = reader.read(row);
  const operation = message.root.context.spec?.symbol;
  return operation ? { row, operation, message, isRequest: toKernel } : undefined;
}

/** What a message lacks may be in the bytes that the input does not give. */
export const isWhole = ({ root }: Fields): boolean => root.missing === 0 && !root.hasBlank;
