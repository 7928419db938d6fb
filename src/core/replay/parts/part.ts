// What a part of the replay is given and what it gives. rules.ts is a short example.
import type { CNames } from "../../access/c-names.ts";
import type { Fields } from "../../access/fields.ts";
import type { Capture } from "../../capture/capture.ts";
import type { Kind } from "../lines.ts";
import type { Links } from "../links.ts";
import type { Trails } from "../records.ts";

export interface PartKind extends Kind {
  /** The C names of the messages about it, with the one that dumps it. Two kinds may share one. */
  operations: readonly string[];
  /** Takes only the messages whose body starts with this address family, such as AF_BRIDGE. */
  family?: string;
}

export interface PartDefinition {
  protocol: number;
  /** The bundled specs that it reads by. They are loaded once the capture has one of their messages. */
  specs: readonly string[];
  kinds: readonly PartKind[];
  /** Messages that it takes and that are about no kind, such as those that enclose a batch. */
  operations?: readonly string[];
}

/** One that is cut short or has blanks is counted as a gap of its kinds, and reaches no hook. */
export interface PartMessage {
  row: number;
  /** "RTM_NEWRULE" */
  operation: string;
  /** nlmsg_flags */
  flags: number;
  /** By the bundled specs. Keep the values, and not the tree. */
  fields: Fields;
}

export interface KernelMessage extends PartMessage {
  /** An answer is to a lookup, and the echo of a change counts as a notification. */
  how: "listed" | "answer" | "notification";
  /** The request that it answers or whose sequence number it carries, or NONE. */
  request: number;
}

export interface PartContext {
  capture: Capture;
  trails: Trails;
  links: Links;
  /** The constants of the loaded specs: for hooks, since a part is made before its specs are loaded. */
  names(): CNames;
  read(row: number): Fields;
  /** A message's summary by the bundled specs. */
  summary(row: number): string;
  device(ifindex: number, row: number): string;
}

/** The hooks are called in the order of the capture. */
export interface Part {
  told?(message: KernelMessage): void;
  /** Any request that was sent, whether or not an answer follows. */
  requested?(request: PartMessage): void;
  acknowledged?(request: PartMessage, ack: number): void;
  /** `errno` is positive, and undefined where the capture lacks it. */
  refused?(request: PartMessage, error: number, errno: number | undefined): void;
  /** A dump has ended with nothing lost. The part knows its scope, and calls `Table.keepListed`. */
  dumped?(request: PartMessage, done: number, isMarkedFiltered: boolean): void;
  linkWentDown?(ifindex: number, row: number): void;
  linkWentAway?(ifindex: number, row: number): void;
  linkLeftMaster?(ifindex: number, row: number): void;
}
