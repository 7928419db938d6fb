import type { ByteView } from "../bytes/view.ts";
import type { Family, MessageSpec, RecordLayout } from "../spec/model.ts";
import type { Registry } from "../spec/registry.ts";
import type { Content, Field } from "./field.ts";
import type { Range } from "./finding.ts";
import type { FlagsKind, Header } from "../wire/header.ts";

/** What the capture knows at a message, and the message's bytes do not say. */
export interface Surroundings {
  registry: Registry;
  protocol: number;
  /** The name of the generic family that has this id. */
  familyName?(id: number): string | undefined;
  interfaceName?(index: number): string | undefined;
  /** What the user chose to read the opaque bytes at this range as. */
  decodeAs?(range: Range): Interpretation | undefined;
}

export interface Interpretation {
  layout: RecordLayout;
  /** Where the bytes are a whole message but for its netlink header. */
  message?: MessageSpec;
  toKernel: boolean;
}

/** What kind of message some bytes are. */
export interface Identity {
  /** Known without a spec where nlctrl named the family. */
  familyName?: string;
  family?: Family;
  spec?: MessageSpec;
  /** NOOP, ERROR, DONE or OVERRUN. */
  isControl: boolean;
}

/** What the fields of one message share. A request echoed in an error has one of its own. */
export interface MessageContext extends Identity {
  /** The outermost message, which offsets count from. */
  view: ByteView;
  header?: Header;
  toKernel: boolean;
  flagsKind: FlagsKind;
  surroundings: Surroundings;
  /** Reads a field as its spec says. */
  read: (field: Field) => Content;
}
