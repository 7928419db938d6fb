// Writes the operations of a draft, and the fixed headers that they have.
import { align4, type ByteView } from "../bytes/view.ts";
import type { Command, ControllerFacts } from "./controller.ts";
import { guessHeaderSize } from "./guess.ts";
import { DraftSets } from "./sets.ts";

/** The messages of one number in one direction. */
export interface Traffic {
  bodies: ByteView[];
  count: number;
  /** For requests: how they were sent, and the number that came back. */
  modes: Map<"do" | "dump", number | undefined>;
}

export type TrafficByValue = Map<number, Traffic>;

export function headerLines(size: number): string[] {
  const words = Math.min(Math.floor(size / 4), 16);
  const rest = size - 4 * words;
  return [
    `  - name: header-${size}`,
    "    type: struct",
    "    members:",
    ...Array.from({ length: words }, (_, i) => `      - { name: at-${4 * i}, type: u32 }`),
    ...(rest > 0 ? [`      - { name: at-${4 * words}, type: binary, len: ${rest} }`] : []),
  ];
}

/** Where a message's layout is given: its `fixed-header` and its `attribute-set`. */
type Layout = [header: string, set: string];

export class OperationWriter {
  readonly sets = new DraftSets();
  readonly headerSizes = new Set<number>();
  /** A generic family has one header for all its messages. */
  private readonly familyHeader: number | undefined;

  constructor(
    private readonly facts: ControllerFacts,
    private readonly requests: TrafficByValue,
    private readonly answers: TrafficByValue,
    private readonly isGeneric: boolean,
  ) {
    const bodies = [...requests.values(), ...answers.values()].flatMap((traffic) =>
      traffic.bodies.slice(0, 16),
    );
    const stated = (facts.headerSize ?? Infinity) <= 0xffff ? facts.headerSize : undefined;
    this.familyHeader = isGeneric ? (stated ?? guessHeaderSize(bodies)) : undefined;
  }

  /** What stands under `operations`. */
  lines(): string[] {
    const { facts, requests, answers } = this;
    const inOrder = (values: Iterable<number>) => [...new Set(values)].sort((a, b) => a - b);
    const asked = new Map(
      inOrder([...requests.keys(), ...facts.commands.keys()]).map((value) => [
        value,
        this.layoutOf(requests.get(value), facts.commands.get(value)),
      ]),
    );
    const sent = new Map(
      inOrder(answers.keys()).map((value) => [value, this.layoutOf(answers.get(value))]),
    );
    const [usual = ["null", "main"]] = [...asked.values(), ...sent.values()];
    const replies = new Set([...requests.values()].flatMap(({ modes }) => [...modes.values()]));
    return [
      "  enum-model: directional",
      ...differences(usual, ["null", ""]).map((key) => `  ${key}`),
      "  list:",
      ...[...asked].flatMap(([value, layout]) => this.requestLines(value, layout, usual, sent)),
      ...[...sent]
        .filter(([value]) => !replies.has(value))
        .map(
          ([value, layout]) =>
            `    - { ${[`name: event-${value}`, `value: ${value}`, ...differences(layout, usual), "event: {}"].join(", ")} }`,
        ),
    ];
  }

  private layoutOf(traffic: Traffic | undefined, command?: Command): Layout {
    const bodies = traffic?.bodies ?? [];
    const size = this.familyHeader ?? guessHeaderSize(bodies);
    if (size > 0) this.headerSizes.add(size);
    const runs = bodies
      .filter(({ length }) => length > align4(size))
      .map((body) => body.slice(align4(size)));
    return [
      size > 0 ? `header-${size}` : "null",
      this.sets.nameFor({ runs, policies: [...new Set(command?.policies)] }),
    ];
  }

  private requestLines(
    value: number,
    layout: Layout,
    usual: Layout,
    sent: Map<number, Layout>,
  ): string[] {
    const command = this.facts.commands.get(value);
    const seen = this.requests.get(value)?.modes;
    const modes = (["do", "dump"] as const).filter(
      (mode) => seen?.has(mode) === true || (mode === "do" ? command?.does : command?.dumps),
    );
    function exchange(mode: "do" | "dump"): string {
      const reply = seen?.get(mode);
      if (reply === undefined) return `${mode}: {}`;
      return `${mode}: { reply: { ${[`value: ${reply}`, ...differences(sent.get(reply) ?? layout, layout)].join(", ")} } }`;
    }
    const keys = [
      `value: ${value}`,
      ...differences(layout, usual),
      ...(command?.needsAdmin ? ["flags: [admin-perm]"] : []),
      // Whether the kernel is strict does not show, and to assume so would blame good requests.
      ...(this.isGeneric ? ["dont-validate: [strict]"] : []),
      ...(modes.length > 0 ? modes : (["do"] as const)).map(exchange),
    ];
    return [
      `    - name: ${this.isGeneric ? "cmd" : "type"}-${value}`,
      ...keys.map((key) => `      ${key}`),
    ];
  }
}

/** The keys that say how a layout differs from the one around it. */
const differences = (layout: Layout, around: Layout) =>
  ["fixed-header", "attribute-set"].flatMap((key, i) =>
    layout[i] === around[i] ? [] : `${key}: ${layout[i] ?? ""}`,
  );
