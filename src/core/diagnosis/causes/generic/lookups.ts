// What the controller has said of each family.
import type { Capture } from "../../../capture/capture.ts";
import type { Refused } from "../explainer.ts";
import { following, History, isWhole, type Step } from "./history.ts";

export interface Lookup {
  row: number;
  id: number;
  name: string;
  /** Where the kernel announced that the family is gone. */
  goneIn?: number;
}

class Lookups {
  readonly byId: History<Lookup>;
  readonly byName: History<Lookup>;

  constructor(capture: Capture) {
    this.byId = new History(capture);
    this.byName = new History(capture);
  }

  take({ row, operation, message }: Step): void {
    const isGone = operation === "CTRL_CMD_DELFAMILY";
    if (operation !== "CTRL_CMD_NEWFAMILY" && !isGone) return;
    const id = message.number("CTRL_ATTR_FAMILY_ID");
    const name = message.string("CTRL_ATTR_FAMILY_NAME");
    if (id === undefined || name === undefined) return;
    const lookup = { row, id, name, goneIn: isGone ? row : undefined };
    this.byId.set(row, id, lookup);
    this.byName.set(row, name, lookup);
  }
}

const lookupsOf = following("nlctrl", Lookups);

export const idOf = ({ capture, requestRow }: Refused): number => capture.index.type(requestRow);

/** The last word on the id that the request went to. */
export const lookupOfId = (refused: Refused): Lookup | undefined =>
  lookupsOf(refused).byId.at(refused.requestRow, idOf(refused));

export const lookupOfName = (refused: Refused, name: string | undefined): Lookup | undefined =>
  lookupsOf(refused).byName.at(refused.requestRow, name);

const listed = new WeakMap<Lookup, Map<number | undefined, string[]>>();

/** The C names of a command's flags, and null if the family lacks it. Undefined where the lookup does not tell. */
export function commandFlags(
  { reader }: Refused,
  lookup: Lookup,
  command: number,
): string[] | null | undefined {
  let commands = listed.get(lookup);
  if (!commands) {
    const reply = reader.read(lookup.row);
    const all = isWhole(reply) ? reply.nests("CTRL_ATTR_OPS") : [];
    commands = new Map(
      all.map((op) => [op.number("CTRL_ATTR_OP_ID"), op.symbols("CTRL_ATTR_OP_FLAGS")]),
    );
    listed.set(lookup, commands);
  }
  return commands.size === 0 ? undefined : (commands.get(command) ?? null);
}
