// What the worker holds. The page names each piece by its generation, and gets nothing for one that is gone.
import type { Field } from "../core/decode/field.ts";
import type { SpecLibrary } from "../core/spec/library.ts";
import type { CustomSpec } from "../core/spec/load-set.ts";
import type { List } from "./list.ts";
import type { Loaded } from "./loaded.ts";
import { shownFields } from "./build-outline.ts";
import type { Subject } from "./protocol.ts";

export class OpenCaptures {
  current?: Loaded;
  list?: List;
  /** Edited copies, by the page's id. Each is a capture of one message. */
  readonly copies = new Map<number, Loaded>();
  /** The user's own specs. */
  specs: readonly CustomSpec[] = [];
  /** The names of the bundled families that the user has turned off. */
  disabled: readonly string[] = [];
  private tree?: Subject & { root: Field; fields: Field[] };

  constructor(readonly bundled: SpecLibrary) {}

  /** Every family that applies to what is open. */
  get library(): SpecLibrary {
    return this.bundled
      .without(this.disabled)
      .withCustom(this.specsInUse.map(({ family }) => family));
  }

  get specsInUse(): readonly CustomSpec[] {
    return this.current?.specs ?? this.specs;
  }

  loaded(generation: number): Loaded | undefined {
    return [this.current, ...this.copies.values()].find(
      (loaded) => loaded?.generation === generation,
    );
  }

  listOf(generation: number): List | undefined {
    return this.list?.info.generation === generation ? this.list : undefined;
  }

  /** A message's root, or with `index` that field of its outline. */
  fieldOf({ generation, row }: Subject, index?: number): Field | undefined {
    if (this.tree?.generation !== generation || this.tree.row !== row) {
      const capture = this.loaded(generation)?.capture;
      if (!capture || !(row >= 0 && row < capture.count)) return undefined;
      const root = capture.decode(row);
      this.tree = { generation, row, root, fields: shownFields(root) };
    }
    return index === undefined ? this.tree.root : this.tree.fields[index];
  }

  /** Lets go of all that keeps another capture in memory, or a buffer that this one has outgrown. */
  replace(loaded: Loaded | undefined): void {
    this.tree = undefined;
    this.current = loaded;
    if (!loaded) this.list = undefined;
  }
}
