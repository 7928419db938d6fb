// Reads a capture's messages by the bundled specs. Those in use may be a user's, which can lack any name.
import { Fields } from "../access/fields.ts";
import { decodeMessage } from "../decode/message.ts";
import { CONTROL_PATH, type SpecLibrary } from "../spec/library.ts";
import { Registry } from "../spec/registry.ts";
import type { Capture } from "./capture.ts";
import { SNAPPED } from "./message-index.ts";

export class BundledReader {
  private constructor(
    readonly capture: Capture,
    readonly registry: Registry,
  ) {}

  /** For the messages of these families. */
  static async of(
    capture: Capture,
    library: SpecLibrary,
    families: readonly string[],
  ): Promise<BundledReader> {
    const [control, loaded] = await Promise.all([
      library.bundled(CONTROL_PATH),
      Promise.all(families.map((name) => library.bundled(name))),
    ]);
    return new BundledReader(capture, new Registry(control, loaded));
  }

  read(row: number): Fields {
    const { capture, registry } = this;
    const { index } = capture;
    const surroundings = { ...capture.surroundings(row), registry, decodeAs: undefined };
    const options = { toKernel: capture.kinds.of(row).toKernel, snapped: index.has(row, SNAPPED) };
    return new Fields(decodeMessage(index.view(row), surroundings, options));
  }
}
