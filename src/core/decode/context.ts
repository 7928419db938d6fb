import type { ByteView } from "../bytes/view.ts";
import type { HostFacts, MessageFacts } from "../formats/field.ts";
import type { MessageSpec, RecordLayout } from "../spec/model.ts";
import type { Header } from "../wire/header.ts";
import type { Range } from "./finding.ts";
import type { Mark } from "./marks.ts";

export type { Identity } from "../formats/field.ts";

/** What the capture knows at a message, and the message's bytes do not say. */
export interface Surroundings extends HostFacts {
  /** The bytes of this message that its text lost or misstated. */
  unreliable?: readonly Mark[];
  /** What the user chose to read the opaque bytes at this range as. */
  decodeAs?(range: Range): Interpretation | undefined;
}

export interface Interpretation {
  layout: RecordLayout;
  /** Where the bytes are a whole message but for its netlink header. */
  message?: MessageSpec;
  toKernel: boolean;
}

/** What the fields of one message share. A request echoed in an error has one of its own. */
export interface MessageContext extends MessageFacts {
  /** The outermost message, which offsets count from. */
  view: ByteView;
  header?: Header;
  surroundings: Surroundings;
}
