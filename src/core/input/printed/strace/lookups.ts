// Learns the id of a generic family from the lookup that comes before its use.
import { ByteView } from "../../../bytes/view.ts";
import { decodeMessage } from "../../../decode/message.ts";
import { select } from "../../../decode/scope.ts";
import { CONTROLLER, GENERIC } from "../../../spec/protocols.ts";
import { messagesOf } from "../../../wire/framing.ts";
import { HEADER_SIZE } from "../../../wire/header.ts";
import type { Context } from "./scalars.ts";

const familyName = (id: number) => (id === CONTROLLER.id ? CONTROLLER.name : undefined);

/** `bytes` came from the kernel on a generic socket. What is blank in them reads as no id. */
export function learnFamilyIds(bytes: Uint8Array, { vocabulary, standIns, little }: Context): void {
  const surroundings = { registry: vocabulary.registry, protocol: GENERIC, familyName };
  for (const view of messagesOf(ByteView.of(bytes).slice(0, bytes.length, little))) {
    if (view.length < HEADER_SIZE || view.u16(4) !== CONTROLLER.id) continue;
    const message = decodeMessage(view, surroundings, { toKernel: false });
    const [name, id] = ["family-name", "family-id"].map((one) => select(message, [one])[0]?.value);
    if (typeof name === "string" && typeof id === "number" && id > CONTROLLER.id)
      standIns.families.state(name, id);
  }
}
