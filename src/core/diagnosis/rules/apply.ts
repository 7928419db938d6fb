// Finds the refusal rules that hold for a request, and fills in their words.
import { printable } from "../../bytes/text.ts";
import type { Capture } from "../../capture/capture.ts";
import { isOutsideBatch } from "../../capture/passes/batches.ts";
import { ackOf } from "../../decode/ack.ts";
import { isGap } from "../../decode/blanks.ts";
import { elementsOrSelf, type Field } from "../../decode/field.ts";
import type { Range } from "../../decode/finding.ts";
import { decodeMessage } from "../../decode/message.ts";
import { select } from "../../decode/scope.ts";
import { render } from "../../decode/text.ts";
import { goesBy, layersOf } from "../../spec/layers/lookup.ts";
import type { Family, Named } from "../../spec/model.ts";
import type { Path, RefusalRule, Wording } from "../../spec/refusals/model.ts";
import { Registry } from "../../spec/registry.ts";
import { parseTemplate } from "../../spec/template.ts";
import { flagsRange } from "../checks/header.ts";
import { Evaluation, type Asked } from "./evaluation.ts";

export interface Applied {
  rule: RefusalRule;
  text: string;
  fix: string;
  /** In the outermost message, as a finding's is. */
  range: Range | undefined;
}

/** A placeholder that no field fills. */
const NEVER = "{-}";

/** `message` is the request at `row`, or the copy of one in the error there. */
export function* applyRules(
  capture: Capture,
  row: number,
  message: Field,
  isWanted: (rule: RefusalRule) => boolean,
): Generator<Applied> {
  const { family, spec } = message.context;
  for (const layer of [...layersOf(family), capture.registry.control]) {
    let asked: Asked | undefined;
    for (const rule of capture.refusalRules.get(layer) ?? []) {
      if (!isWanted(rule) || !isRuleOf(rule, spec)) continue;
      asked ??= {
        message: readFor(layer, message),
        isOutsideBatch: () => !message.parent && isOutsideBatch(capture, row),
      };
      const applied = apply(rule, asked);
      if (applied) yield applied;
    }
  }
}

export const isRuleOf = ({ operations }: RefusalRule, operation: Named | undefined): boolean =>
  operations?.some((name) => goesBy(operation, name)) ?? true;

/** Those of all its layers, as far as they are loaded. */
export const rulesOf = (capture: Capture, family: Family | undefined): RefusalRule[] =>
  layersOf(family).flatMap((layer) => capture.refusalRules.get(layer) ?? []);

/** The bundled rules hold for the bundled types, and a spec that stands before those may have others. */
function readFor(layer: Family, message: Field): Field {
  const { family, header } = message.context;
  const { control } = message.context.surroundings.registry;
  if (family?.place !== "before" || layer.place !== "bundled" || layer === control || !header)
    return message;
  const { view, surroundings, toKernel } = (message.parent ?? message).context;
  const registry = new Registry(control, [layer]);
  const root = decodeMessage(
    view,
    { ...surroundings, registry, decodeAs: undefined },
    { toKernel },
  );
  return message.parent ? (ackOf(root)?.echoed ?? message) : root;
}

function apply(rule: RefusalRule, asked: Asked): Applied | undefined {
  for (const scope of rule.places.flatMap((path) => nestsAt(asked.message, path))) {
    const evaluation = new Evaluation(asked, scope);
    if ((rule.when && !evaluation.holds(rule.when)) || evaluation.isUnsure) continue;
    const fill = (wording: Wording) => sourceOf(wording, evaluation);
    // In brackets, a text is empty if it lacks a value, and trails off if blanks may hide one.
    const text = render(parseTemplate(`[${fill(rule.text)}]`), scope);
    if (text === "" || text.endsWith("…")) continue;
    const fix = render(parseTemplate(fill(rule.fix)), scope).replace(/(?<=\.) …$/, "");
    return { rule, text, fix, range: rangeOf(rule, asked, scope) };
  }
  return undefined;
}

/** An array stands for its elements. */
function nestsAt(message: Field, path: Path): readonly Field[] {
  if (path.length === 0) return [message];
  return select(message, path)
    .flatMap(elementsOrSelf)
    .filter((nest) => !isGap(nest));
}

/** A template's source, with the values of its functions written in. */
function sourceOf(wording: Wording, evaluation: Evaluation): string {
  const pieces = wording.map((piece) => {
    if (typeof piece === "string") return piece;
    const value = evaluation.given(piece);
    return value === undefined || typeof value === "object"
      ? NEVER
      : printable(String(value)).replace(/[\\{}[\]|]/g, "\\$&");
  });
  return pieces.join("");
}

function rangeOf({ field: path }: RefusalRule, { message }: Asked, scope: Field) {
  if (path?.[0] === "$flags") return flagsRange(message.offset);
  const field = (path && select(scope, path).at(-1)) ?? (scope === message ? undefined : scope);
  return field && { offset: field.offset, length: field.length };
}
