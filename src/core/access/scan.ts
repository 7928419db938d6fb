import type { ByteView } from "../bytes/view.ts";

/** The message that compiled paths are reading, which they all share. */
export class Scan {
  readonly bytes: Uint8Array;
  /** Tells one message from the next. */
  row = 0;
  little = true;
  /** The bytes were irregular, so the answer does not count. */
  gaveUp = false;

  /** `view` is the whole capture. */
  constructor(readonly view: ByteView) {
    this.bytes = view.bytes();
  }

  /** Returns true, which ends the search. */
  readonly giveUp = (): boolean => (this.gaveUp = true);
}
