// Which generic family each id stands for, at each point of a capture.
import type { Field } from "../../decode/field.ts";
import { HEADER_SIZE, NLM_F_REQUEST, NLMSG_MIN_TYPE } from "../../wire/header.ts";
import { decodeMessage } from "../../decode/message.ts";
import { select } from "../../decode/scope.ts";
import type { KnownFamily } from "../../input/excerpt.ts";
import type { GivenName } from "../../input/frame.ts";
import { CONTROLLER, GENERIC } from "../../spec/protocols.ts";
import type { Registry } from "../../spec/registry.ts";
import { NO_HEADER, type MessageIndex } from "../message-index.ts";
import { Timeline } from "./timeline.ts";
import { tellingPart } from "../guess/trial.ts";

export interface Naming {
  name?: string;
  /** `later` and `inferred` are guesses. */
  origin: KnownFamily["origin"];
  /** Why a guess was made. */
  reason?: string;
}

/** A stretch of the capture in which an id means one family. */
export interface Binding extends Naming {
  host: number;
  id: number;
  /** What the controller's messages say, before the user's choices and inference. */
  learned: Naming;
  /** The row from which it holds. */
  from: number;
  /** The last row that used or named it. */
  last: number;
  messages: number;
  multicastGroups: { name: string; id: number }[];
  /** Rows to infer the family from: a few of each command. */
  samples: number[];
}

const CTRL_CMD_NEWFAMILY = 1;
const CTRL_CMD_DELFAMILY = 2;
const CTRL_CMD_DELMCAST_GRP = 8;

const SAMPLES_PER_COMMAND = 2;
const MAX_SAMPLES = 32;

/** What a message from the controller says of an id. */
export function familyNamedIn(message: Field) {
  const [id, name] = ["family-id", "family-name"].map(
    (key) => select(message, [key]).at(-1)?.value,
  );
  if (typeof id !== "number" || typeof name !== "string") return undefined;
  return { id, name, isGone: message.view.u8(HEADER_SIZE) === CTRL_CMD_DELFAMILY };
}

export class GenericFamilies {
  readonly bindings: Binding[] = [];
  private readonly timeline = new Timeline<Binding | undefined>();
  private readonly sampled = new Map<string, number>();
  private readonly byName = new Map<string, Set<Binding>>();
  private readonly groups = new Map<Binding, Map<string, number>>();

  private reached = 0;

  /** Follows the controller's messages through the capture, unless the families are `known`. */
  constructor(
    readonly index: MessageIndex,
    private readonly known?: readonly KnownFamily[],
  ) {
    for (const family of known ?? []) {
      const { host, id, from, name, origin, reason } = family;
      Object.assign(this.bind(host, id, from), family, { learned: { name, origin, reason } });
    }
  }

  /** Goes on to the end of the index. `registry` has the controller's spec. */
  readOn(registry: Registry): void {
    const { index, known } = this;
    const surroundings = { registry, protocol: GENERIC, familyName: () => CONTROLLER.name };
    const first = index.types[GENERIC] ? this.reached : index.count;
    this.reached = index.count;
    for (let row = first; row < index.count; row++) {
      if (index.protocol[row] !== GENERIC || index.has(row, NO_HEADER)) continue;
      const host = index.host[row] ?? 0;
      for (const given of index.namesFrom(row)) this.take(given, host, row);
      const view = index.view(row);
      const part = tellingPart(view);
      const id = part.u16(4);
      if (id < NLMSG_MIN_TYPE) continue;
      const binding = this.timeline.at(host, id, row) ?? this.bind(host, id, row);
      binding.last = row;
      if (part !== view && binding.messages > 0) continue;
      binding.messages++;
      if (binding.learned.origin === "unknown" && part.length > HEADER_SIZE)
        this.sample(binding, row, `${part.u8(HEADER_SIZE)} ${part.u16(6) & NLM_F_REQUEST}`);
      if (!known && id === CONTROLLER.id && part === view && !(index.flags(row) & NLM_F_REQUEST)) {
        const marked = { ...surroundings, unreliable: index.unreliableBytes(row) };
        this.learn(decodeMessage(view, marked, { toKernel: false }), host, row);
      }
    }
    for (const [binding, groups] of this.groups)
      binding.multicastGroups = Array.from(groups, ([name, id]) => ({ name, id }));
  }

  at(host: number, id: number, row: number): Binding | undefined {
    return this.timeline.at(host, id, row);
  }

  private bind(host: number, id: number, row: number, name?: string): Binding {
    const fixed = id === CONTROLLER.id;
    const learned: Naming = {
      name: fixed ? CONTROLLER.name : name,
      origin: fixed ? "fixed" : name === undefined ? "unknown" : "lookup",
    };
    const binding: Binding = {
      host,
      id,
      ...learned,
      learned,
      from: row,
      last: row,
      messages: 0,
      multicastGroups: [],
      samples: [],
    };
    this.bindings.push(binding);
    if (binding.name !== undefined) this.namesakes(binding).add(binding);
    this.timeline.set(host, id, row, binding);
    return binding;
  }

  private sample(binding: Binding, row: number, command: string): void {
    if (binding.samples.length >= MAX_SAMPLES) return;
    const key = `${binding.from} ${command}`;
    const seen = this.sampled.get(key) ?? 0;
    this.sampled.set(key, seen + 1);
    if (seen < SAMPLES_PER_COMMAND) binding.samples.push(row);
  }

  private take({ subject, id, name, doubt }: GivenName, host: number, row: number): void {
    if (subject !== "generic family" || id <= CONTROLLER.id || id > 0xffff) return;
    const binding = this.bind(host, id, row, name);
    if (doubt !== undefined) binding.learned = { name, origin: "inferred", reason: doubt };
  }

  private learn(message: Field, host: number, row: number): void {
    const told = familyNamedIn(message);
    if (!told) return;
    const { id, name, isGone } = told;
    const command = message.view.u8(HEADER_SIZE);
    const earlier = this.timeline.at(host, id, row);
    // A family that announces itself is new, and says nothing of who had its id before.
    const announced =
      command === CTRL_CMD_NEWFAMILY &&
      message.context.header?.sequence === 0 &&
      message.context.header.port === 0;
    if (earlier?.learned.origin === "unknown" && !announced) {
      const reason = `message ${row + 1} names this id, after it was used`;
      earlier.learned = { name, origin: "later", reason };
      this.namesakes(earlier).add(earlier);
    }

    if (isGone) {
      if (id !== CONTROLLER.id) this.timeline.set(host, id, row, undefined);
      return;
    }
    const known =
      earlier &&
      earlier.learned.origin !== "later" &&
      (earlier.learned.name === name || earlier.learned.origin === "fixed");
    const binding = known ? earlier : this.bind(host, id, row, name);
    if (!known) this.retireOthers(binding, row);
    for (const group of select(message, ["mcast-groups"]).flatMap((list) => list.children)) {
      const [groupName, groupId] = ["name", "id"].map((key) => select(group, [key]).at(-1)?.value);
      if (typeof groupName !== "string" || typeof groupId !== "number") continue;
      const groups = this.groups.get(binding) ?? new Map<string, number>();
      this.groups.set(binding, groups);
      groups.delete(groupName);
      if (command !== CTRL_CMD_DELMCAST_GRP) groups.set(groupName, groupId);
    }
  }

  /** The bindings that may still hold this name. */
  private namesakes({ host, learned }: Binding): Set<Binding> {
    const key = `${host} ${learned.name ?? ""}`;
    const bindings = this.byName.get(key) ?? new Set();
    this.byName.set(key, bindings);
    return bindings;
  }

  /** A family that comes back under another id has left its old one, even if the capture missed that. */
  private retireOthers(current: Binding, row: number): void {
    const namesakes = this.namesakes(current);
    for (const other of namesakes)
      if (other.id !== current.id && this.at(other.host, other.id, row) === other)
        this.timeline.set(other.host, other.id, row, undefined);
    namesakes.clear();
    namesakes.add(current);
  }
}
