// Writes a first spec for a family from its messages. It holds no values, so it is safe to share.
import { printable } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import { NO_HEADER } from "../capture/message-index.ts";
import { asksForDump } from "../capture/passes/pairing.ts";
import { tellingPart } from "../capture/guess/trial.ts";
import { HEADER_SIZE, NLMSG_MIN_TYPE } from "../wire/header.ts";
import { bodyOffset } from "../decode/identify.ts";
import { InputError } from "../input/frame.ts";
import { suggestion } from "../spec/problem.ts";
import { GENERIC, protocolName, protocolNumber } from "../spec/protocols.ts";
import { foldName } from "../spec/registry.ts";
import { controllerFacts, type ControllerFacts } from "./controller.ts";
import { headerLines, OperationWriter, type Traffic, type TrafficByValue } from "./operations.ts";

/** A message of the family, its generic id, or the name of the family or of a raw protocol. */
export type DraftTarget = { row: number } | { familyId: number } | { name: string };

export interface SpecDraft {
  name: string;
  text: string;
  /** How many messages of the family the capture has. */
  messages: number;
  /** Where the capture does not name the family: the id to assign the draft to. */
  assignTo?: number;
}

interface Subject {
  name: string;
  protocol: number;
  assignTo?: number;
  /** Whether this nlmsg_type is the family's at this row. */
  owns: (type: number, row: number) => boolean;
}

/** Of each number: all of the first messages, and then fewer and fewer. */
const SAMPLES = 256;
/** More message types than this are noise, not a family. */
const MOST_VALUES = 256;

export function draftSpec(capture: Capture, target: DraftTarget): SpecDraft {
  const subject = subjectOf(capture, target);
  const { name, protocol, assignTo } = subject;
  const [requests, answers] = trafficOf(capture, subject);
  const facts: ControllerFacts =
    protocol === GENERIC
      ? controllerFacts(capture, subject.owns)
      : { groups: new Set(), commands: new Map() };
  const traffic = [...requests.values(), ...answers.values()];
  if (traffic.length === 0 && facts.commands.size === 0)
    throw new InputError(`The input has no messages of ${printable(name)} to draft a spec from.`);

  const writer = new OperationWriter(facts, requests, answers, protocol === GENERIC);
  const operations = writer.lines();
  const lines = [
    "# A draft. The names are made up, and a type is a guess unless the kernel's policy gave it.",
    `name: ${scalar(name)}`,
    ...(protocol === GENERIC
      ? ["protocol: genetlink-legacy"]
      : ["protocol: netlink-raw", `protonum: ${protocol}`]),
    ...(facts.version === undefined ? [] : [`version: ${facts.version}`]),
    "doc: Drafted from a capture.",
    ...section("definitions:", [...writer.headerSizes].flatMap(headerLines)),
    ...section("attribute-sets:", writer.sets.lines()),
    ...section("operations:", operations),
    ...section(
      "mcast-groups:\n  list:",
      [...facts.groups].map((group) => `    - { name: ${scalar(group)} }`),
    ),
  ];
  return {
    name,
    text: `${lines.join("\n")}\n`,
    messages: traffic.reduce((sum, { count }) => sum + count, 0),
    assignTo,
  };
}

const section = (title: string, lines: string[]) => (lines.length > 0 ? ["", title, ...lines] : []);

/** Names come from the capture, and stay text. */
const scalar = (text: string) =>
  /^[a-z][\w-]*$/i.test(text) && !/^(null|true|false)$/i.test(text)
    ? text
    : JSON.stringify(printable(text));

function subjectOf(capture: Capture, target: DraftTarget): Subject {
  const { index, genericFamilies } = capture;
  const { bindings } = genericFamilies;
  const raw = (protocol: number, chosenType?: number): Subject => ({
    name: `${protocolName(protocol).replace(/^\d/, "protocol-$&")}-draft`,
    protocol,
    owns: (type, row) => type === chosenType || !capture.kinds.of(row).spec,
  });
  let binding;
  if ("row" in target) {
    const { row } = target;
    if (index.has(row, NO_HEADER))
      throw new InputError("A spec cannot be drafted from bytes without a netlink header.");
    const type = tellingPart(index.view(capture.requestOf(row) ?? row)).u16(4);
    if (index.protocol[row] !== GENERIC) return raw(index.protocol[row] ?? 0, type);
    binding = genericFamilies.at(index.host[row] ?? 0, type, row);
    if (!binding) throw new InputError("This message belongs to no family.");
  } else if ("familyId" in target) {
    const having = bindings.filter(({ id }) => id === target.familyId);
    binding = having.find(({ messages }) => messages > 0) ?? having[0];
    if (!binding)
      throw new InputError(`No generic family has the id ${target.familyId} in this input.`);
  } else {
    binding = bindings.find(
      ({ name }) => name !== undefined && foldName(name) === foldName(target.name),
    );
    const protocol = protocolNumber(target.name.replace(/^protocol-/, ""));
    if (!binding && protocol !== undefined && protocol !== GENERIC) return raw(protocol);
    const hint = suggestion(
      target.name,
      bindings.flatMap(({ name }) => name ?? []),
    );
    if (!binding)
      throw new InputError(`This input names no family "${printable(target.name)}"${hint || "."}`);
  }
  const chosen = binding;
  return {
    name: chosen.name ?? `family-${chosen.id}`,
    protocol: GENERIC,
    assignTo: chosen.name === undefined ? chosen.id : undefined,
    owns(id, row) {
      const found = genericFamilies.at(index.host[row] ?? 0, id, row);
      return found === chosen || (chosen.name !== undefined && found?.name === chosen.name);
    },
  };
}

function trafficOf(
  capture: Capture,
  { protocol, owns }: Subject,
): [TrafficByValue, TrafficByValue] {
  const { index, kinds } = capture;
  const body = bodyOffset(protocol);
  const [requests, answers] = [new Map<number, Traffic>(), new Map<number, Traffic>()];
  const isOwn = (row: number) =>
    index.protocol[row] === protocol &&
    index.type(row) >= NLMSG_MIN_TYPE &&
    (index.length[row] ?? 0) >= body &&
    owns(index.type(row), row);
  const valueAt = (row: number) =>
    protocol === GENERIC ? index.view(row).u8(HEADER_SIZE) : index.type(row);
  const modeAt = (row: number) => (asksForDump(index, kinds, row) ? "dump" : "do");
  for (let row = 0; row < capture.count; row++) {
    if (!isOwn(row)) continue;
    const table = kinds.of(row).toKernel ? requests : answers;
    const value = valueAt(row);
    const traffic: Traffic = table.get(value) ?? { bodies: [], count: 0, modes: new Map() };
    if (table.size < MOST_VALUES) table.set(value, traffic);
    if (
      traffic.count++ % Math.ceil((traffic.count / SAMPLES) ** 2) === 0 &&
      traffic.bodies.length < 4 * SAMPLES
    )
      traffic.bodies.push(index.view(row).slice(body));
    const request = capture.requestOf(row);
    if (table === requests) traffic.modes.set(modeAt(row), traffic.modes.get(modeAt(row)));
    else if (request !== undefined && isOwn(request))
      requests.get(valueAt(request))?.modes.set(modeAt(request), value);
  }
  return [requests, answers];
}
