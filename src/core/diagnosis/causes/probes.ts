// A probe is a refusal that its sender asked for. Lists and counts need to know before any cause is found.
import type { Capture } from "../../capture/capture.ts";
import { ackOf } from "../../decode/ack.ts";
import type { RefusalRule } from "../../spec/refusals/model.ts";
import { applyRules, rulesOf } from "../rules/apply.ts";

export function isProbe(capture: Capture, row: number): boolean {
  const known = capture.explanations.get(row);
  if (known) return known.cause?.code === "probe";
  const asked = capture.requestOf(row);
  const family = asked === undefined ? undefined : capture.kinds.of(asked).family;
  const isOfProbe = ({ code }: RefusalRule) => code === "probe";
  if (family && !rulesOf(capture, family).some(isOfProbe)) return false;
  const ack = ackOf(capture.decode(row));
  const request = asked === undefined ? ack?.echoed : capture.decode(asked);
  if (!request) return false;
  const fits = (rule: RefusalRule) => isOfProbe(rule) && rule.errnos.includes(ack?.errnoName ?? "");
  return applyRules(capture, asked ?? row, request, fits).next().done !== true;
}

/** An error or a failed DONE that its sender did not ask for. */
export const isUnwanted = (capture: Capture, row: number): boolean =>
  capture.errno(row) !== 0 && !isProbe(capture, row);
