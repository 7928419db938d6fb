import type { ByteView } from "../bytes/view.ts";
import type { FieldSpec } from "../spec/model.ts";

/** The state of the search through one message. */
export class Run {
  readonly bytes: Uint8Array;
  row = 0;
  little = true;
  /** The bytes were irregular, so the probe's answer does not count. */
  gaveUp = false;

  /** `view` is the whole capture. */
  constructor(readonly view: ByteView) {
    this.bytes = view.bytes();
  }

  littleFor({ byteOrder }: FieldSpec): boolean {
    return byteOrder ? byteOrder === "little" : this.little;
  }

  /** Returns true, which ends the search. */
  readonly giveUp = (): boolean => (this.gaveUp = true);
}
