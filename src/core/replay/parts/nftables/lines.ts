// A ruleset's entries as lines of State, with their keys in JSON.
import { printable } from "../../../bytes/text.ts";
import { NONE } from "../../records.ts";
import { words } from "../../words.ts";
import type { PartContext } from "../part.ts";
import type { Span } from "./elements.ts";
import type { Member, Rule, Table } from "./entries.ts";
import { dataText, flagNames, hookText, keyText, nameText, nounOf, tableText } from "./words.ts";

type Line = { text: string } & Record<string, unknown>;

const DOUBT = "(may have been deleted)";

export function entryLine(context: PartContext, entry: Table | Member | Rule): Line {
  const table =
    entry.kind === "table" ? entry : (entry.kind === "rule" ? entry.chain : entry).table;
  const { text, ...own } = ownLine(context, entry);
  const isDoubtful = entry.doubt !== undefined;
  return {
    kind: entry.kind,
    family: table.family,
    table: table.name,
    handle: entry.handle ?? null,
    ...own,
    mayBeDeleted: isDoubtful,
    text: printable(words(text, isDoubtful && DOUBT)),
  };
}

function ownLine(context: PartContext, entry: Table | Member | Rule): Line {
  const handle = entry.handle !== undefined && `handle ${entry.handle}`;
  if (entry.kind === "rule") return ruleLine(context, entry, handle);
  if (entry.kind === "table") {
    const { name, owner = null } = entry;
    const flags = flagNames(entry.flags);
    const text = words(
      `table ${tableText(entry)}`,
      flags.length > 0 && `flags ${flags.join()}`,
      owner && `of port ${owner}`,
      handle,
    );
    return { name, flags, owner, text };
  }
  const { text, ...own } = memberDetails(context, entry);
  const name = entry.lacksName ? null : entry.name;
  const title = `${nounOf(entry)} ${tableText(entry.table)} ${nameText(entry)}`;
  return { name, ...own, text: words(title, text, handle) };
}

function memberDetails(context: PartContext, member: Member): Line {
  if (member.kind === "object") {
    const data = member.row === NONE ? "" : context.read(member.row).text("NFTA_OBJ_DATA");
    return { type: member.type, text: data ?? "" };
  }
  if (member.kind === "set") {
    const { keyTypes = [], dataTypes = [], objectType, size = null } = member.shape ?? {};
    const flags = member.shape ? flagNames(member.shape.flags) : null;
    const type = keyTypes.join(" . ") || null;
    const dataType = objectType ?? (dataTypes.join(" . ") || null);
    const text = words(
      type && `type ${type}`,
      dataType && `: ${dataType}`,
      flags?.length && `flags ${flags.join()}`,
      size && `size ${size}`,
    );
    return { type, dataType, flags, size, text };
  }
  const { name: hook = null, priority = null, devices = [] } = member.hook ?? {};
  const placed = { hook, priority, devices, text: member.hook ? hookText(member.hook) : "" };
  if (member.kind === "flowtable") return placed;
  const { type = null, policy = null } = member;
  const text = words(type && `type ${type}`, placed.text, policy && `policy ${policy}`);
  return { type, ...placed, policy, text };
}

function ruleLine(context: PartContext, { chain, row, uses }: Rule, handle: string | false): Line {
  const message = context.read(row);
  const named = (kind: Member["kind"]) =>
    uses.flatMap((member) => (member.kind === kind && !member.lacksName ? member.name : []));
  const title = words(`rule ${tableText(chain.table)} ${nameText(chain)}`, handle);
  const body = words(message.text("NFTA_RULE_EXPRESSIONS"), message.text("NFTA_RULE_USERDATA"));
  return {
    chain: chain.lacksName ? null : chain.name,
    jumps: named("chain"),
    sets: named("set"),
    objects: named("object"),
    flowtables: named("flowtable"),
    text: body ? `${title}: ${body}` : title,
  };
}

export function elementLine({ element, end }: Span): Line {
  const { set } = element;
  const [key, data = null] = [keyText(element, set.shape, end), dataText(element)];
  const title = `element ${tableText(set.table)} ${nameText(set)}`;
  return {
    family: set.table.family,
    table: set.table.name,
    set: set.lacksName ? null : set.name,
    key,
    data,
    text: printable(words(title, key, data && `: ${data}`)),
  };
}
