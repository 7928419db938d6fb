import { InvalidArgumentError, Option, type Command } from "commander";
import type { ReadOptions } from "../core/capture/options.ts";
import { INPUT_FORMATS } from "../core/input/formats.ts";
import { protocolNames, protocolNumber } from "../core/spec/protocols.ts";

export interface ReadFlags extends Omit<ReadOptions, "families"> {
  family?: ReadOptions["families"];
  spec?: string[];
  fallbackSpec?: string[];
  filter?: string;
}

/** The options that apply wherever the messages come from. */
export function addViewOptions(command: Command): Command {
  return command
    .option("--filter <EXPR>", "only the messages that pass, as in 'rtm_dst_len == 64'")
    .option(
      "--spec <FILE_OR_DIR>",
      "family specs that stand before the bundled ones (repeatable)",
      addPath,
    )
    .option(
      "--fallback-spec <FILE_OR_DIR>",
      "specs that only fill the bundled ones' gaps, such as a kernel's (repeatable)",
      addPath,
    )
    .option("--family <ID=NAME>", "read this generic id as this family (repeatable)", parseFamily);
}

export function addReadOptions(command: Command): Command {
  return addViewOptions(command)
    .option(
      "--protocol <NAME>",
      "route, generic, netfilter, sock-diag, xfrm... or a number",
      parseProtocol,
    )
    .addOption(
      new Option("--byte-order <ORDER>", "of the host that sent the messages").choices([
        "little",
        "big",
      ]),
    )
    .addOption(
      new Option("--format <NAME>", "read the input as this, instead of detecting it").choices(
        INPUT_FORMATS.map(({ id }) => id),
      ),
    )
    .addOption(
      new Option("--start <AT>", "whether pasted bytes begin with a netlink header").choices([
        "header",
        "fragment",
      ]),
    )
    .option(
      "--as <NAME>",
      "read bytes with no header as this: RTM_NEWLINK, IFLA_VXLAN, a family, FAMILY.NAME or none",
    );
}

export interface FollowFlags extends ReadFlags {
  follow?: boolean;
}

export function addFollowOptions(command: Command): Command {
  return addReadOptions(command).option("--follow", "read a pipe or a growing file as it comes");
}

export const addPortOption = (command: Command): Command =>
  command.option("--port <N>", "serve the page on this port of the loopback address", parsePort);

export function readOptions({
  format,
  protocol,
  byteOrder,
  start,
  as,
  family,
}: ReadFlags): ReadOptions {
  return { format, protocol, byteOrder, start, as, families: family };
}

const addPath = (path: string, paths: string[] | undefined) => [...(paths ?? []), path];

function parseFamily(text: string, families: ReadOptions["families"]): ReadOptions["families"] {
  const [, id, name] = /^(\d+|0x[\da-f]+)=(.+)$/i.exec(text) ?? [];
  if (name === undefined || Number(id) > 0xffff)
    throw new InvalidArgumentError("Give an id and a name, as in 28=nl80211.");
  return { ...families, [Number(id)]: name };
}

function parseProtocol(name: string): number {
  const protocol = protocolNumber(name);
  if (protocol === undefined)
    throw new InvalidArgumentError(`The protocols are ${protocolNames.join(", ")}.`);
  return protocol;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 0xffff)
    throw new InvalidArgumentError("A port is a number from 0 to 65535.");
  return Number(text);
}

export function parseMessageNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < 1)
    throw new InvalidArgumentError("Messages are numbered from 1.");
  return Number(text);
}
