// Edited copies and new messages. The page keeps their bytes; here each becomes a capture of one message.
import type { Capture } from "../../core/capture/capture.ts";
import type { Mark } from "../../core/decode/marks.ts";
import { openCopy, originOf, type CopyOrigin } from "../../core/edit/copy.ts";
import {
  addableTo,
  addField,
  editorFor,
  moveField,
  newMessage,
  operationsOf,
  removeField,
  setValue,
  type Direction,
  type Edited,
  type NewMessageOptions,
} from "../../core/edit/index.ts";
import { InputError } from "../../core/input/frame.ts";
import { openWhole } from "../../core/open.ts";
import { GENERIC } from "../../core/spec/protocols.ts";
import { foldName } from "../../core/spec/registry.ts";
import type { OpenCaptures } from "../open-captures.ts";
import { nextGeneration } from "../loaded.ts";
import type { Failure, Subject } from "../protocol.ts";

export interface MarkedBytes {
  bytes: Uint8Array;
  /** Those of the bytes that the text they came from did not give. */
  marks: Mark[];
}

export interface Copy extends MarkedBytes {
  origin: CopyOrigin;
}

const copyOfRow = (capture: Capture, row: number): Copy => ({
  bytes: capture.index.view(row).bytes().slice(),
  marks: capture.index.unreliableBytes(row),
  origin: originOf(capture, row),
});

export type Edit = { set: string } | { add: number } | { move: Direction } | "remove";

export default class Editing {
  constructor(private readonly captures: OpenCaptures) {}

  copyOf({ generation, row }: Subject): Copy | undefined {
    const capture = this.captures.loaded(generation)?.capture;
    return capture && copyOfRow(capture, row);
  }

  /** The first message of a text. */
  async read(text: string): Promise<(Copy & { messages: number }) | Failure> {
    const { bundled, specs, disabled } = this.captures;
    try {
      const { capture } = await openWhole(text, bundled, { specs, disabled });
      return { ...copyOfRow(capture, 0), messages: capture.count };
    } catch (error) {
      if (error instanceof InputError) return { failure: error.message, position: error.position };
      throw error;
    }
  }

  /** Gives the generation that the copy goes by until its bytes change. */
  async hold(id: number, { bytes, marks, origin }: Copy): Promise<number> {
    const { library, specsInUse } = this.captures;
    const built = await openCopy(bytes, origin, library, marks);
    const generation = nextGeneration();
    this.captures.copies.set(id, { ...built, library, specs: [...specsInUse], generation });
    return generation;
  }

  drop(id: number): void {
    this.captures.copies.delete(id);
  }

  editor(subject: Subject, index: number) {
    const field = this.captures.fieldOf(subject, index);
    return field && editorFor(field);
  }

  /** What can go into a nest, or without `index` into the message. */
  addable(subject: Subject, index: number | undefined) {
    const parent = this.captures.fieldOf(subject, index);
    return parent && addableTo(parent);
  }

  edit(subject: Subject, index: number | undefined, edit: Edit): Edited | undefined {
    const field = this.captures.fieldOf(subject, index);
    if (!field) return undefined;
    if (edit === "remove") return removeField(field);
    return "set" in edit
      ? setValue(field, edit.set)
      : "add" in edit
        ? addField(field, edit.add)
        : moveField(field, edit.move);
  }

  /** Each family, with its id if it is generic and the open capture gives one. */
  families() {
    const bindings = this.captures.current?.capture.genericFamilies.bindings ?? [];
    return this.captures.library.catalog.map(({ name, protocol }) => ({
      name,
      needsId: protocol === GENERIC && name !== "nlctrl",
      id: bindings.findLast((binding) => foldName(binding.name ?? "") === foldName(name))?.id,
    }));
  }

  async operations(name: string) {
    const family = (await this.registryWith(name)).family(name);
    return family && operationsOf(family);
  }

  async create(
    name: string,
    operation: string,
    options: NewMessageOptions,
  ): Promise<Copy | Failure | undefined> {
    const registry = await this.registryWith(name);
    const family = registry.family(name);
    const made = family && newMessage(registry, family, operation, options);
    if (!family || !made) return undefined;
    if ("failure" in made) return made;
    const families =
      options.familyId === undefined ? [] : [{ id: options.familyId, name: family.name }];
    return {
      bytes: made.bytes,
      marks: [],
      origin: {
        protocol: family.protocol,
        byteOrder: options.byteOrder ?? "little",
        role: "request",
        isFragment: false,
        families,
        interfaces: [],
      },
    };
  }

  private registryWith(family: string) {
    return this.captures.library.registry(({ name }) => name === family);
  }
}
