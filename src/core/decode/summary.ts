import { counted, printable } from "../bytes/text.ts";
import type { Named } from "../spec/model.ts";
import { ackOf, type Ack } from "./ack.ts";
import { hidesFields } from "./blanks.ts";
import type { Field } from "./field.ts";
import { NLMSG_DONE } from "../wire/header.ts";
import { firstFew, render, trailingOff, type Printer } from "./text.ts";

/** What a capture knows of the request that a message answers. */
export interface Answered {
  operation?: Named;
  /** Its batch was not committed, whatever the ack says. */
  isRolledBack?: boolean;
}

/** A message in one line. */
export function summaryOf(root: Field, request: Answered = {}, print?: Printer): string {
  const ack = ackOf(root);
  if (ack) return ackSummary(root, ack, request);
  const { spec, header } = root.context;
  const template =
    spec?.summary ?? spec?.layout.attributes?.summary ?? spec?.layout.struct?.summary;
  const own = template && render(template, root, print);
  if (own) return own;
  const attributes = root.children.filter((field) => field.type !== undefined);
  const values =
    firstFew(root, attributes) ||
    firstFew(
      root,
      root.children.filter((field) => field.isFixedHeader),
    );
  if (hidesFields(root)) return trailingOff(values);
  return values || (header || spec ? "" : counted(root.length, "byte"));
}

function ackSummary(
  root: Field,
  { errnoName, meaning, message, isBlank, echoed }: Ack,
  { operation: spec = echoed?.context.spec, isRolledBack }: Answered,
): string {
  const subject = spec ? ` for ${spec.symbol ?? spec.name}` : "";
  const reason = message ?? meaning;
  if (errnoName) return printable(`${errnoName}${subject}${reason ? `: ${reason}` : ""}`);
  const isDone = root.context.header?.type === NLMSG_DONE;
  if (isBlank) return printable(`${isDone ? "done" : "answer"}${subject}, errno not given`);
  if (isRolledBack) return printable(`ack${subject}, but its batch was rolled back`);
  const outcome = isDone ? (spec ? "end of dump" : "done") : "OK";
  return printable(`${outcome}${subject}${message ? `, with a warning: ${message}` : ""}`);
}
