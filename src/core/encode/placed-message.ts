// Picks the spec that a message's values are for, and gives its headers what follows from that.
import type { Integer } from "../bytes/view.ts";
import { bodyOffset, flagsKindOf } from "../decode/identify.ts";
import type { HostFacts, MessageFacts } from "../formats/field.ts";
import { EncodeError } from "../formats/slot.ts";
import { plainSpec, plainStruct } from "../spec/field-spec.ts";
import type { Family, MessageSpec, RecordLayout } from "../spec/model.ts";
import { CONTROLLER, GENERIC } from "../spec/protocols.ts";
import type { Registry } from "../spec/registry.ts";
import { HEADER_SIZE, NLM_F_DUMP, NLM_F_REQUEST, NLMSG_MIN_TYPE } from "../wire/header.ts";
import { entryName } from "../wire/selector.ts";
import { nodesOf } from "./from-values.ts";
import type { EncodeOptions, MessageValues, Provenance } from "./named-values.ts";
import { messagesNamed } from "./operations.ts";
import { PlacedValue, type EncodingContext } from "./placed-value.ts";
import { placesInRecord } from "./places.ts";
import type { TreeNode } from "./tree.ts";

const NO_LAYOUT: RecordLayout = { kind: "record" };

/** Of several specs with one name, the first that takes the values and whose headers they are. */
export function placeMessage(
  values: MessageValues,
  options: EncodeOptions,
  path: string,
): PlacedMessage {
  const { family, operation, toKernel } = values;
  const place = (spec: MessageSpec | undefined) => new PlacedMessage(values, spec, options, path);
  if (typeof operation !== "string") return place(operation);
  const specs = messagesNamed(family, operation, toKernel);
  const taking = specs.map(place).filter(({ takesValues }) => takesValues);
  return (
    taking.find(({ matchesHeaders }) => matchesHeaders) ??
    taking[0] ??
    place(specs.find(({ dumpOnly }) => !dumpOnly) ?? specs[0])
  );
}

/** The values of a message, placed in one of the specs that bear its name. */
class PlacedMessage {
  readonly body: PlacedValue;
  private readonly header: PlacedValue;
  private readonly headerDefaults = new Map<string, Integer>();

  constructor(
    private readonly values: MessageValues,
    readonly spec: MessageSpec | undefined,
    private readonly options: EncodeOptions,
    path: string,
  ) {
    const { family, toKernel, size } = values;
    const context: EncodingContext = {
      message: messageFacts(values, spec, options),
      little: options.byteOrder !== "big",
      isAboutIpv6: () =>
        this.body.parts.some((part) => part.place.member && entryName(part) === "inet6"),
    };
    const placed = (
      layout: RecordLayout,
      given: Provenance["given"],
      defaults: ReadonlyMap<string, Integer | string>,
    ) =>
      new PlacedValue(
        context,
        undefined,
        { declared: plainSpec("the message", layout), title: path, given },
        defaults,
      );

    this.headerDefaults.set("nlmsg-flags", toKernel ? NLM_F_REQUEST : 0);
    this.headerDefaults.set("version", family.version ?? 1);
    if (spec)
      this.headerDefaults.set(family.protocol === GENERIC ? "cmd" : "nlmsg-type", spec.value);
    const headers = headersOf(options.registry, family.protocol === GENERIC);
    this.header = placed(headers, { value: values.header ?? [], size }, this.headerDefaults);

    const matched = (spec?.match ?? []).map(
      ({ member, values: [first = 0] }) => [member.spec.name, first] as const,
    );
    const bodySize = size === undefined ? size : Math.max(0, size - bodyOffset(family.protocol));
    this.body = placed(
      spec?.layout ?? NO_LAYOUT,
      { value: values.body ?? [], size: bodySize },
      new Map(matched),
    );
  }

  /** Whether its spec has a place for each of the values. */
  get takesValues(): boolean {
    try {
      placesInRecord(this.spec?.layout ?? NO_LAYOUT, this.values.body ?? [], this.body.size);
      return true;
    } catch (error) {
      if (error instanceof EncodeError) return false;
      throw error;
    }
  }

  /** Whether a decoder could take these flags and this fixed header for its spec. */
  get matchesHeaders(): boolean {
    const { dumpOnly, match = [] } = this.spec ?? {};
    const isDump = (Number(member(this.header, "nlmsg-flags")?.value) & NLM_F_DUMP) !== 0;
    return (
      (isDump || !dumpOnly) &&
      match.every(({ member: { spec }, values }) =>
        values.map(String).includes(String(member(this.body, spec.name)?.value)),
      )
    );
  }

  headerNode(): TreeNode {
    const { header } = this;
    const [length, type] = header.parts;
    if (type && !type.given && !this.headerDefaults.has("nlmsg-type"))
      this.headerDefaults.set("nlmsg-type", this.familyId());
    const children = nodesOf(header.parts);
    if (length?.size === 4 && length.content === undefined)
      children[0] = {
        kind: "length",
        spec: length.spec,
        of: "message",
        size: 4,
        provenance: length,
      };
    return { kind: "group", spec: header.spec, children };
  }

  private familyId(): number {
    const { name, protocol } = this.values.family;
    if (protocol !== GENERIC)
      throw new EncodeError("A message needs an operation, or its nlmsg_type.");
    const id = name === CONTROLLER.name ? CONTROLLER.id : this.options.familyId?.(name);
    if (id !== undefined && Number.isInteger(id) && id >= NLMSG_MIN_TYPE) return id;
    throw new EncodeError(
      `${name} needs its family id, which is ${NLMSG_MIN_TYPE} or more; "genl ctrl list" shows it.`,
    );
  }
}

const member = ({ parts }: PlacedValue, name: string) =>
  parts.find(({ place }) => place.member?.spec.name === name);

const headerLayouts = new WeakMap<Family, [plain: RecordLayout, generic: RecordLayout]>();

function headersOf({ control }: Registry, isGeneric: boolean): RecordLayout {
  const both = headerLayouts.get(control) ?? [
    joinHeaders(control, false),
    joinHeaders(control, true),
  ];
  headerLayouts.set(control, both);
  return both[isGeneric ? 1 : 0];
}

/** nlmsghdr and genlmsghdr as one struct. */
function joinHeaders({ structs }: Family, isGeneric: boolean): RecordLayout {
  const generic = (isGeneric ? structs.get("genlmsghdr")?.members : undefined) ?? [];
  const members = [
    ...(structs.get("nlmsghdr")?.members ?? []),
    ...generic.map((one) => ({ ...one, offset: HEADER_SIZE + one.offset })),
  ];
  return {
    kind: "record",
    struct: plainStruct("headers", members, bodyOffset(isGeneric ? GENERIC : 0)),
  };
}

function messageFacts(
  { family, toKernel }: MessageValues,
  spec: MessageSpec | undefined,
  options: EncodeOptions,
): MessageFacts {
  const { registry } = options;
  const surroundings: HostFacts = {
    registry,
    protocol: family.protocol,
    familyName: (id) => (id === options.familyId?.(family.name) ? family.name : undefined),
    interfaceIndex: (name) => options.interfaceIndex?.(name),
  };
  const isControl = family === registry.control;
  const flagsKind = flagsKindOf({ family, spec, isControl }, family.protocol, 0);
  return { familyName: family.name, family, spec, isControl, toKernel, flagsKind, surroundings };
}
