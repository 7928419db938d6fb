// "Decode as": what a fragment or an opaque field could be, and the user's choice.
import { useCallback } from "react";
import { inspector } from "../../worker/client.ts";
import type { Range, Subject, Target, TargetChoice } from "../../worker/protocol.ts";
import { override, useCapture } from "../stores/capture.ts";
import { useAnswer } from "../widgets/answer.ts";

/** `field` is absent for a fragment as a whole. */
export function useTargets(
  { generation, row }: Subject,
  field?: number,
): TargetChoice[] | undefined {
  return useAnswer(
    useCallback(() => inspector.targets({ generation, row }, field), [generation, row, field]),
  );
}

export function useChosenTarget(row: number, { offset, length }: Range): Target | undefined {
  return useCapture(
    (store) =>
      store.info?.options.decodeAs?.find(
        (one) => one.row === row && one.offset === offset && one.length === length,
      )?.target,
  );
}

/** With no target, the bytes go back to what the specs say. */
export function decodeAs(row: number, { offset, length }: Range, chosen?: Target): void {
  const inside = (one: Range & { row: number }) =>
    one.row === row && one.offset >= offset && one.offset + one.length <= offset + length;
  const others = useCapture.getState().info?.options.decodeAs?.filter((one) => !inside(one)) ?? [];
  const own = chosen
    ? [
        {
          row,
          offset,
          length,
          target: { family: chosen.family, kind: chosen.kind, name: chosen.name },
        },
      ]
    : [];
  void override({ decodeAs: [...others, ...own] });
}

export const sameTarget = (a: Target, b: Target | undefined): boolean =>
  a.family === b?.family && a.kind === b.kind && a.name === b.name;

export function targetText({ family, kind, name }: Target): string {
  return kind === "attributes"
    ? `${family}, attribute set ${name}`
    : `${family}, ${name} ${kind === "request" ? "to" : "from"} the kernel`;
}
